<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".Notes" android:authorities="com.example.app.notes" />
        <provider android:name="Notes" android:authorities="com.example.app.notes" />
    </application>
</manifest>
