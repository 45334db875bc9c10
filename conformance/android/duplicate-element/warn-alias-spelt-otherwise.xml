<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" />
        <activity-alias android:name=".Start" android:targetActivity=".Main" />
        <activity-alias android:name="com.example.app.Start" android:targetActivity="com.example.app.Main" />
    </application>
</manifest>
