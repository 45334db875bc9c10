<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="com.example.app.READ_NOTES" />
    <application>
        <service android:name=".Sync" android:permission="com.example.app.read_notes" />
    </application>
</manifest>
