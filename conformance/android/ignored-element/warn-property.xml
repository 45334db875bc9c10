<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <apex-system-service android:name=".Service">
            <property android:name="kind" android:value="plain" />
        </apex-system-service>
    </application>
</manifest>
