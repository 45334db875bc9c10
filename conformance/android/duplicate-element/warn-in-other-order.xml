<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <receiver android:name=".Listener" android:exported="false">
            <intent-filter>
                <action android:name="org.example.OPEN" />
                <action android:name="org.example.CLOSE" />
            </intent-filter>
        </receiver>
        <receiver android:exported="false" android:name=".Listener">
            <intent-filter>
                <action android:name="org.example.CLOSE" />
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </receiver>
    </application>
</manifest>
