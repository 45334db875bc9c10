<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <compatible-screens>
        <screen android:screenSize="normal" android:screenDensity="xhdpi" />
    </compatible-screens>
    <application />
</manifest>
