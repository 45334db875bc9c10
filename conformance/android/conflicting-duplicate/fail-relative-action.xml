<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <receiver android:name=".Listener" android:exported="false">
            <intent-filter>
                <action android:name=".REFRESH" />
            </intent-filter>
        </receiver>
        <receiver android:name=".Listener" android:exported="false">
            <intent-filter>
                <action android:name="com.example.app.REFRESH" />
            </intent-filter>
        </receiver>
    </application>
</manifest>
