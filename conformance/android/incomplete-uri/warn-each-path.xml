<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="org.example.OPEN" />
                <data android:scheme="notes" />
                <data android:path="/notes" />
                <data android:pathPrefix="/notes" />
                <data android:pathPattern="/notes" />
                <data android:pathAdvancedPattern="/notes" />
                <data android:pathSuffix="/notes" />
            </intent-filter>
        </activity>
    </application>
</manifest>
