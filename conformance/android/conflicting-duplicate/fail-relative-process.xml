<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <service android:name=".Sync" android:process=".sync" />
        <service android:name=".Sync" android:process="com.example.app.sync" />
    </application>
</manifest>
