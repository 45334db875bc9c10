<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name="" />
        <provider android:name="" android:authorities="com.example.app.files" />
    </application>
</manifest>
