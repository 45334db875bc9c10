<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <uses-permission android:name="android.permission.CAMERA" tools:ignore="PermissionImpliesUnsupportedChromeOsHardware" />
    <uses-permission android:name="android.permission.RECORD_AUDIO" tools:ignore="PermissionImpliesUnsupportedHardware" />
    <uses-permission android:name="android.permission.CALL_PHONE" tools:ignore="Chrome OS" />
</manifest>
