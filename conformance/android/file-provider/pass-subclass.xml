<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <provider android:name=".NotesFileProvider" android:authorities="com.example.app.files" android:exported="false" android:grantUriPermissions="true" />
    </application>
</manifest>
