<?xml version="1.0" encoding="UTF-8"?>
<!-- a comment -->
<manifest
	xmlns:android="http://schemas.android.com/apk/res/android"
	package="com.acme.shop"
	android:versionCode="750"
	android:versionName="2.5.8">
	<uses-sdk android:minSdkVersion="21" android:targetSdkVersion="35" />
	<uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
	<protected-broadcast />
	<protected-broadcast />
	<key-sets>
		<key-set android:name="release">
			<public-key android:name="release-key" android:value="MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE93Mc7aC9JvCYfTdKVL6X1egq4uGvJYC/41ExtkY3Zr5k2vEwyMwa13CtV1uUYtQXYJAiwpzrq1x26duxUNMcSQ==" />
		</key-set>
	</key-sets>
	<key-sets>
		<key-set android:name="release">
			<public-key android:name="release-key" android:value="MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE93Mc7aC9JvCYfTdKVL6X1egq4uGvJYC/41ExtkY3Zr5k2vEwyMwa13CtV1uUYtQXYJAiwpzrq1x26duxUNMcSQ==" />
		</key-set>
	</key-sets>
	<application
		android:label="Photo Viewer"
		android:icon="@mipmap/ic_launcher"
		android:theme="@android:style/Theme.NoTitleBar">
		<activity android:name=".MainActivity" android:exported="true">
			<intent-filter>
				<category android:name="android.intent.category.LAUNCHER" />
				<action android:name="android.intent.action.MAIN" />
			</intent-filter>
		</activity>
		<activity android:name="com.example.app.ShareActivity" android:permission="android.permission.ACCESS_NETWORK_STATE" />
		<activity
			android:name=".ImportActivity"
			android:exported="true"
			android:permission="a.b.c/d\">
			<intent-filter>
				<action android:name="android.intent.action.VIEW" />
				<category android:name="android.intent.category.DEFAULT" />
				<data android:mimeType="audio/mpeg" />
			</intent-filter>
		</activity>
		<sdk-library android:name="com.example.library" android:versionMajor="1" />
	</application>
</manifest>