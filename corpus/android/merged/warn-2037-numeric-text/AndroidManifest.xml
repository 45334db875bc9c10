<?xml version="1.0" encoding="UTF-8"?>
<manifest
	xmlns:android="http://schemas.android.com/apk/res/android"
	package="org.example.chat"
	android:versionCode="513">
	<uses-sdk
		android:minSdkVersion="19"
		android:targetSdkVersion="36" />
	<uses-permission android:name="android.permission.VIBRATE">
		<required-not-feature android:name="com.example.orl.SZ" />
		<required-not-feature android:name="@string/d" />
	</uses-permission>
	<uses-permission
		android:name="android.permission.ACCESS_NETWORK_STATE"
		android:requiredFeature="Notes">
		<required-not-feature android:name="com.example.fogcfb.ADCUUOGY" />
	</uses-permission>
	<application
		android:label="Radio"
		android:icon="@drawable/icon"
		android:theme="@android:style/Theme.NoTitleBar"
		android:use32bitAbi="1.10">
		<activity android:name=".ui.SearchActivity" />
	</application>
</manifest>
