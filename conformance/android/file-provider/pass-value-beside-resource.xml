<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name="androidx.core.content.FileProvider" android:authorities="com.example.app.files" android:grantUriPermissions="true">
            <meta-data android:name="android.support.FILE_PROVIDER_PATHS" android:resource="@xml/paths" android:value="paths" />
        </provider>
    </application>
</manifest>
