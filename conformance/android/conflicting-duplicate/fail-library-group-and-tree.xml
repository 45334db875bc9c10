<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission-group android:name="com.example.app.NOTES" android:label="Notes" />
    <permission-tree android:name="com.example.app.tags" android:label="Tags" />
    <permission-group android:name="com.example.app.NOTES" android:label="Memos" />
    <permission-tree android:name="com.example.app.tags" android:label="Marks" />
    <application>
        <uses-library android:name="org.example.maps" android:required="true" />
        <uses-library android:name="org.example.maps" android:required="false" />
    </application>
</manifest>
