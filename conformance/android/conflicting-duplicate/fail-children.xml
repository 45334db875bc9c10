<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <service android:name=".Sync" android:exported="false" />
        <service android:name="com.example.app.Sync" android:exported="false">
            <intent-filter>
                <action android:name="com.example.SYNC" />
            </intent-filter>
        </service>
    </application>
</manifest>
