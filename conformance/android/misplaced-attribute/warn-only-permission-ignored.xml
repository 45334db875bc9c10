<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <uses-feature android:name="android.hardware.camera"
        android:permission="android.permission.CAMERA"
        android:exported="true"
        tools:ignore="InvalidPermission" />
</manifest>
