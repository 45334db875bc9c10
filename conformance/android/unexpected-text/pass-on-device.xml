<?xml version="1.0" encoding="utf-8"?>
<manifest package="com.example.app">
    <application>a
        note</application>
</manifest>
