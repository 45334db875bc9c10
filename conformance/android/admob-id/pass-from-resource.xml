<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <meta-data android:name="com.google.android.gms.ads.APPLICATION_ID" android:value="@string/admob_id" />
    </application>
</manifest>
