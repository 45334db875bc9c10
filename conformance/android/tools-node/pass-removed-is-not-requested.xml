<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <uses-permission android:name="android.permission.CAMERA" tools:node="remove" />
    <uses-permission android:name="android.permission.INTERNET" tools:node="replace" />
    <uses-permission-sdk-23 android:name="android.permission.VIBRATE" />
    <uses-feature android:name="android.hardware.nfc" />
    <application android:label="Notes" />
</manifest>
