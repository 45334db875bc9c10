<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main">
            <layout android:defaultWidth="300" />
        </activity>
    </application>
</manifest>
