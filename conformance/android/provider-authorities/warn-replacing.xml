<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <application>
        <provider android:name=".Notes" tools:node="replace" />
    </application>
</manifest>
