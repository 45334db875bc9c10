<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-sdk android:targetSdkVersion="37" />
    <uses-permission android:name="android.permission.ACCESS_LOCAL_NETWORK" />
    <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" />
    <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION" android:usesPermissionFlags="onlyForLocationButton" />
    <application>
        <activity android:name=".Main" android:recreateOnConfigChanges="mcc|keyboard|colorMode" />
        <service android:name=".Sandbox" android:isolatedProcess="true" android:nativeService="true" />
        <service android:name=".Safety" android:privateComputeCore="true" />
    </application>
</manifest>
