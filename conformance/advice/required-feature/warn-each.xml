<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-feature android:name="android.hardware.camera.autofocus" />
    <uses-feature android:name="android.hardware.camera.flash" />
    <uses-feature android:name="android.hardware.location.gps" />
    <uses-feature android:name="android.hardware.nfc" />
    <uses-feature android:name="android.hardware.telephony" />
    <application />
</manifest>
