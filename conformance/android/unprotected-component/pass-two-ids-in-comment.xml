<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <!--suppress ExportedReceiver, ExportedContentProvider -->
    <application>
        <receiver android:name=".Listener" android:exported="true" />
        <provider android:name=".Notes" android:authorities="com.example.app.notes" android:exported="true" />
    </application>
</manifest>
