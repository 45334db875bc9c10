<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".Notes" android:authorities="$(applicationId).notes" />
        <provider android:name=".Tags" android:authorities="{{applicationId}}.tags" />
    </application>
</manifest>
