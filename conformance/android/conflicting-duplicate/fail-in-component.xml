<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <meta-data android:name="kind" android:value="plain" />
            <meta-data android:name="kind" android:value="fancy" />
        </activity>
    </application>
</manifest>
