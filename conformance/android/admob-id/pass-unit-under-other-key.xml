<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <meta-data android:name="com.example.app.BANNER" android:value="ca-app-pub-1234567890123456/1234567890" />
    </application>
</manifest>
