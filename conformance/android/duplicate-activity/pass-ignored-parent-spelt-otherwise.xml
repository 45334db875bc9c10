<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <application tools:ignore="DuplicateActivity">
        <activity android:name=".Main" />
        <activity android:name=".Detail" android:parentActivityName=".Main" />
        <activity android:name=".Detail" android:parentActivityName="com.example.app.Main" />
    </application>
</manifest>
