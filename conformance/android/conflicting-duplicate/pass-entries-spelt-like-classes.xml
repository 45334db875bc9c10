<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <meta-data android:name=".KEY" android:value="1" />
        <meta-data android:name="com.example.app.KEY" android:value="2" />
    </application>
</manifest>
