<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application android:name=".Notes">
        <provider android:name="com.example.app.Notes" android:authorities="com.example.app.notes" />
    </application>
</manifest>
