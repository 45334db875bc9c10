<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="Intent.ACTION_VIEW" />
                <action android:name="android.content.Intent.ACTION_EDIT" />
                <category android:name="Intent.CATEGORY_DEFAULT" />
                <category android:name="android.intent.category.CATEGORY_OPENABLE" />
            </intent-filter>
        </activity>
    </application>
</manifest>
