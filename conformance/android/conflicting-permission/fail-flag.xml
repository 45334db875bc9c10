<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="com.example.app.READ" android:protectionLevel="signature" />
    <permission android:name="com.example.app.READ" android:protectionLevel="signature|privileged" />
    <application />
</manifest>
