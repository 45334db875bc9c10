<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-permission-sdk-m android:name="android.permission.RECORD_AUDIO" />
    <application />
</manifest>
