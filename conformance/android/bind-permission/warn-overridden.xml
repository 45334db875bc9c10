<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application android:permission="android.permission.BIND_VPN_SERVICE">
        <service android:name=".Vpn" android:exported="true" android:permission="org.example.USE">
            <intent-filter>
                <action android:name="android.net.VpnService" />
            </intent-filter>
        </service>
    </application>
</manifest>
