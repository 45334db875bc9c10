<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <uses-sdk android:minSdkVersion="21" />
    <uses-sdk android:minSdkVersion="21" tools:ignore="MultipleUsesSdk" />
</manifest>
