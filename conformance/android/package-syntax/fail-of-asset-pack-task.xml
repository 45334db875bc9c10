<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:dist="http://schemas.android.com/apk/distribution" package="basePackage">
    <dist:module dist:type="asset-pack" />
    <application android:label="Notes" />
</manifest>
