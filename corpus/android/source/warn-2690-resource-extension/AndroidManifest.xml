<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="x.Djbzoj"
  android:versionCode="29"
  android:versionName="1.2.9"
  android:versionCodeMajor="35"
  android:sharedUserId="@drawable/sample.json"
  android:sharedUserMaxSdkVersion="2147483647">
  <uses-sdk android:minSdkVersion="1" android:targetSdkVersion="35"/>
  <uses-permission android:name="android.permission.WAKE_LOCK"/>
  <uses-permission android:name="android.permission.NFC"/>
  <feature-group/>
  <feature-group/>
  <feature-group android:label="Notes"><!-- two
lines --></feature-group>
  <application
    android:label="Radio"
    android:icon="@mipmap/ic_launcher"
    android:theme="@style/AppTheme">
    <activity android:name=".ui.HomeActivity" android:exported="true">
      <intent-filter xmlns:extra="urn:example:extra" extra:somethingElse="true">
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity android:name=".ImportActivity" android:exported="true">
      <!-- <unclosed attribute='x' & -->
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="application/pdf"/>
      </intent-filter>
    </activity>
  </application>
</manifest>
