<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-feature android:name="com.example.hardware.camera" />
    <uses-feature android:name="vendor.hardware.gps" />
    <application />
</manifest>
