<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app" xmlns:x="urn:example:extra">
    <application>
        <x:activity kind="sport" />
    </application>
</manifest>
