<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name="com.my-app.3d" />
        <service android:name="@string/service" />
    </application>
</manifest>
