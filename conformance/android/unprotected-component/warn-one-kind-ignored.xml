<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <application tools:ignore="ExportedService">
        <service android:name=".Sync" android:exported="true" />
        <receiver android:name=".Ping" android:exported="true" />
        <provider android:name=".Data" android:authorities="com.example.app" android:exported="true" />
    </application>
</manifest>
