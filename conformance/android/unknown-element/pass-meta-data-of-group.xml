<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission-group android:name="com.example.app.GROUP">
        <meta-data android:name="kind" android:value="plain" />
    </permission-group>
    <permission-tree android:name="com.example.app">
        <meta-data android:name="kind" android:value="plain" />
    </permission-tree>
    <application />
</manifest>
