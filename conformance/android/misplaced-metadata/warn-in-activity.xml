<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <meta-data android:name="com.google.android.geo.API_KEY" android:value="key" />
        </activity>
    </application>
</manifest>
