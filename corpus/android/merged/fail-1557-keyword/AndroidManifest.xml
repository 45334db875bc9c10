<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="net.acme.camera"
  android:versionCode="68"
  android:versionName="2.4.4">
  <uses-sdk
    android:minSdkVersion="23"
    android:targetSdkVersion="34">
    <extension-sdk
      android:sdkVersion="30"
      android:minExtensionVersion="4"/>
    <extension-sdk
      android:sdkVersion="33"
      android:minExtensionVersion="0"/>
  </uses-sdk>
  <uses-permission android:name="android.permission.INTERNET"/>
  <application
    android:label="Radio"
    android:icon="@mipmap/ic_launcher"
    android:theme="@style/Theme.Iajf"
    android:pageSizeCompat="disableD">
    <activity
      android:name=".MainActivity"
      android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity
      android:name=".ImportActivity"
      android:exported="true">
      <intent-filter>
        <!-- a comment -->
        <data android:mimeType="video/mp4"/>
        <action android:name="android.intent.action.SEND"/>
        <category android:name="android.intent.category.DEFAULT"/>
      </intent-filter>
      <!-- two
lines -->
    </activity>
  </application>
</manifest>