<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <permission android:name="com.example.app.READ_NOTES" />
    <uses-permission android:name="com.example.app.READ_NOTSE" tools:ignore="CustomPermissionTypo" />
</manifest>
