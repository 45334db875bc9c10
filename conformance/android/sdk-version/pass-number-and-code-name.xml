<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app" android:versionCode="0x10" android:versionName="1.0">
    <uses-sdk android:minSdkVersion="0x18" android:targetSdkVersion="Baklava" />
    <application android:label="Notes" />
</manifest>
