<?xml version="1.0" encoding="utf-16"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.acme.camera" android:versionCode="939" android:versionName="6.3.0" android:requiredSplitTypes="language">
    <uses-sdk android:minSdkVersion="1" android:targetSdkVersion="28" android:maxSdkVersion="15" />
    <uses-permission android:name="android.permission.CAMERA" />
    <uses-permission android:name="android.permission.BLUETOOTH_CONNECT" />
    <application android:label="Radio" android:theme="@style/AppTheme">
        <activity android:name="com.example.app.SplashActivity" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".ui.ViewerActivity" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.SEND" />
                <category android:name="android.intent.category.DEFAULT" />
                <data android:mimeType="video/mp4" />
            </intent-filter>
        </activity>
        <uses-native-library android:name="com.example.qnatm.EV" />
        <uses-native-library android:name="com.google.android.maps" android:required="false" />
    </application>
</manifest>
