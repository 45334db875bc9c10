<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="net.acme.shop"
  android:versionCode="8"
  android:versionName="9.2.2">
  <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION"/>
  <uses-permission android:name="android.permission.INTERNET">
    <required-not-feature android:name="com.example.x.QGAINH"/>
    <required-not-feature android:name="com.example.ib.P"/>
  </uses-permission>
  <uses-sdk
    android:minSdkVersion="21"
    android:targetSdkVersion="33"
    android:maxSdkVersion="38"/>
  <application
    android:label="Notes"
    android:icon="@drawable/icon"
    android:theme="@style/AppTheme">
    <activity android:name=".MainActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity android:name=".ImportActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="video/mp4"/>
      </intent-filter>
    </activity>
    <uses-sdk-library
      android:name="com.acme.shop"
      android:versionMajor="2147483647"
      android:certDigest="e91d85d2ee4ad6a433bbeb26fca937292ef0b375253ee0c11565872c68c620f5"/>
  </application>
</manifest>
