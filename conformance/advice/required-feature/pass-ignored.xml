<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <uses-feature android:name="android.hardware.camera.flash" tools:ignore="UnnecessaryRequiredFeature" />
    <uses-feature android:name="android.hardware.telephony" tools:ignore="UnsupportedChromeOsHardware" />
    <uses-feature android:name="android.hardware.nfc" tools:ignore="UnsupportedTvHardware" />
</manifest>
