<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <queries>
        <intent>
            <action android:name="android.intent.action.VIEW" />
            <data android:scheme="https" android:host="example.com" />
            <data android:host="example.com" />
        </intent>
    </queries>
    <application android:label="Notes" />
</manifest>
