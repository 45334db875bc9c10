<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <meta-data android:name="com.facebook.sdk.ApplicationId" android:value="key" />
        <activity android:name=".Main">
            <meta-data android:name="com.facebook.sdk.ClientToken" android:value="key" />
        </activity>
    </application>
</manifest>
