<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".Notes" android:authorities="org.example.notes;" />
        <provider android:name=".Tags" android:authorities="org.example.tags;" />
    </application>
</manifest>
