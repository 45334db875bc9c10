<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <receiver android:name="android.support.v4.media.session.MediaButtonReceiver" />
    </application>
</manifest>
