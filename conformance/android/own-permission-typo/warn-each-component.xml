<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="com.example.app.READ_NOTES" />
    <application>
        <activity android:name=".Main" android:permission="com.example.app.READ_NOTE" />
        <service android:name=".Sync" android:permission="com.example.app.READ_NOTE" />
        <receiver android:name=".Listener" android:permission="com.example.app.READ_NOTE" />
        <provider android:name=".Notes" android:authorities="com.example.app.notes" android:permission="com.example.app.READ_NOTE" />
    </application>
</manifest>
