<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.acme.camera" android:versionCode="898" android:versionName="3.3.5" android:requiredSplitTypes="base__abi">
  <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="33"/>
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE"/>
  <application android:label="Radio" android:icon="@mipmap/ic_launcher" android:theme="@android:style/Theme.NoTitleBar">
    <activity android:name="com.example.app.SplashActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity android:name=".ui.ViewerActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <data android:mimeType="application/pdf"/>
        <category android:name="android.intent.category.DEFAULT"/>
      </intent-filter>
    </activity>
  <![cdata[]]></application>
</manifest>
