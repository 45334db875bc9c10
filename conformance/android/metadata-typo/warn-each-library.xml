<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <meta-data android:name="com.google.android.gms.ads.APPLICATION_Id" android:value="key" />
        <meta-data android:name="com.google.android.gms.games.APPID" android:value="key" />
        <meta-data android:name="com.google.firebase.messaging.default_notification_chanel_id" android:value="key" />
    </application>
</manifest>
