<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.SHOW_APP_INFO" />
                <action android:name="android.settings.WIFI_SETTINGS" />
                <category android:name="android.intent.category.LE_DESK_DOCK" />
                <category android:name="android.intent.category.HE_DESK_DOCK" />
            </intent-filter>
        </activity>
    </application>
</manifest>
