<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:a="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <application>
        <service a:name=".Sync" tools:node="removeAll" />
    </application>
</manifest>
