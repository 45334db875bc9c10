<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-sdk android:targetSdkVersion="30" />
    <application>
        <activity android:name=".Main" exported="true">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </activity>
    </application>
</manifest>
