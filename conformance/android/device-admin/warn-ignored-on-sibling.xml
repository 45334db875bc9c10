<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <application>
        <receiver android:name=".Other" tools:ignore="DeviceAdmin" />
        <receiver android:name=".Admin">
            <meta-data android:name="android.app.device_admin" android:resource="@xml/policies" />
        </receiver>
    </application>
</manifest>
