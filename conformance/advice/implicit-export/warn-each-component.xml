<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" />
        <activity-alias android:name=".Start" android:targetActivity=".Main">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </activity-alias>
        <service android:name=".Sync">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </service>
        <receiver android:name=".Listener">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </receiver>
    </application>
</manifest>
