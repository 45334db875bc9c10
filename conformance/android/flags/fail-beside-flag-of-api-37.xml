<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-permission android:name="android.permission.BLUETOOTH_SCAN" android:usesPermissionFlags="onlyForLocationButton|always" />
    <application>
        <activity android:name=".Main" android:recreateOnConfigChanges="keyboard|weather" />
    </application>
</manifest>
