<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".Notes" android:authorities="com.example.a;com.example.b" />
        <provider android:name=".Tags" android:authorities="com.example.a;com.example.b" />
        <provider android:name=".Files" android:authorities="com.example.a;com.example.b" />
    </application>
</manifest>
