<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="org.example.OPEN" />
                <data android:scheme="@FILL@" />
            </intent-filter>
        </activity>
    </application>
</manifest>
