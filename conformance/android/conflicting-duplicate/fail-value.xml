<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <meta-data android:name="kind" android:value="plain" />
        <meta-data android:name="kind" android:value="fancy" />
    </application>
</manifest>
