<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="org.example.READ" android:label="Read" />
    <permission android:name="org.example.READ" android:label="View" />
    <application android:label="Notes" />
</manifest>
