<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".Notes" authorities="com.example.app.notes" />
    </application>
</manifest>
