<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name="s.Home" android:exported="false" />
        <activity android:name="com.example.apps.Home" android:exported="false" />
    </application>
</manifest>
