<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-feature android:name="android.hardware.wifi" />
    <application />
</manifest>
