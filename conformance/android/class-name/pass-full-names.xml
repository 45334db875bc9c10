<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".ui.Home" android:exported="true" />
        <activity android:name="Help" android:exported="false" />
        <service android:name="org.example.Sync" />
    </application>
</manifest>
