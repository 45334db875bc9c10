<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <queries>
        <package android:name="com.example.*" />
        <package android:name="@string/other" />
    </queries>
    <application />
</manifest>
