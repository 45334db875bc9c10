<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <uses-library android:name="org.apache.http.legacy" />
        <uses-library android:name="org.apache.http.legacy" />
    </application>
</manifest>
