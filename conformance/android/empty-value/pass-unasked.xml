<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-permission android:name="" />
    <uses-feature android:name="" />
    <application>
        <uses-library android:name="" />
        <meta-data android:name="" android:value="plain" />
    </application>
</manifest>
