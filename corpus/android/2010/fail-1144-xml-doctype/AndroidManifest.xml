<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="com.acme.radio"
  android:versionName="7.4">
  <uses-permission
    android:name="android.permission.WAKE_LOCK"/>
  <application
    android:label="@string/app_name"
    android:icon="@drawable/icon">
    <activity
      android:name=".ui.HomeActivity">
      <intent-filter>
        <action
          android:name="android.intent.action.MAIN"/>
        <category
          android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity
      android:name=".ui.ViewerActivity"
      android:theme="@style/AppTheme">
      <intent-filter>
        <category
          android:name="android.intent.category.DEFAULT"/>
        <action
          android:name="android.intent.action.VIEW"/>
        <data
          android:mimeType="application/pdf"/>
      </intent-filter>
    </activity>
  </application>
</manifest><!DOCTYPE manifest []>

