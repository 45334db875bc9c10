<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="androidx.permission.CAMERA" />
    <uses-permission android:name="android.permission.CAMERA" />
    <application android:label="Notes" />
</manifest>
