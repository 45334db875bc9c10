<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name="androidx.core.content.FileProvider" android:authorities="com.example.app.files" android:exported="false" />
    </application>
</manifest>
