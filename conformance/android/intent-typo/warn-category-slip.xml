<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.VIEW" />
                <category android:name="android.intent.category.DEFUALT" />
                <category android:name="android.intent.category.BROWSEABLE" />
                <category android:name="android.intent.category.ALTERNATVE" />
            </intent-filter>
        </activity>
    </application>
</manifest>
