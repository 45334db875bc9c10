<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".Notes" android:authorities="com.example.app.notes" android:exported="true" android:readPermission="org.example.READ" />
        <provider android:name=".Tags" android:authorities="com.example.app.tags" android:exported="true" android:writePermission="org.example.WRITE" />
    </application>
</manifest>
