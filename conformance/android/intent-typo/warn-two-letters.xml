<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <receiver android:name=".Listener" android:exported="false">
            <intent-filter>
                <action android:name="android.intent.action.BOOT_COMPLTD" />
                <action android:name="android.intent.action.BOOT_COMPLETTEDD" />
                <action android:name="android.intent.action.BOOT_CUMPLETAD" />
            </intent-filter>
        </receiver>
    </application>
</manifest>
