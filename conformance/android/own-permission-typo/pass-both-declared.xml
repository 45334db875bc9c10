<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="com.example.app.READ_NOTES" />
    <permission android:name="com.example.app.READ_NOTE" />
    <uses-permission android:name="com.example.app.READ_NOTE" />
    <uses-permission android:name="com.example.app.READ_NOTES" />
    <application />
</manifest>
