<?xml version="1.0" encoding="utf-8">
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="net.acme.camera" android:versionCode="2" android:versionName="5.4.0" android:isolatedSplits="true">
	<uses-sdk android:minSdkVersion="19" android:targetSdkVersion="35" />
	<uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" android:requiredFeature="sample">
		<required-not-feature android:name="@string/drfuxbm" />
	</uses-permission>
	<uses-feature android:required="true" android:glEsVersion="6" />
	<uses-feature android:glEsVersion="3" />
	<uses-feature android:required="@bool/alaw" android:glEsVersion="28" />
	<application android:label="Notes" android:icon="@mipmap/ic_launcher" android:theme="@style/AppTheme">
		<activity android:name=".ui.HomeActivity" android:exported="true">
			<intent-filter>
				<action android:name="android.intent.action.MAIN" />
				<category android:name="android.intent.category.LAUNCHER" />
			</intent-filter>
		</activity>
		<activity android:name=".ImportActivity" android:exported="true">
			<intent-filter>
				<action android:name="android.intent.action.VIEW" />
				<category android:name="android.intent.category.DEFAULT" />
				<data android:mimeType="image/jpeg" />
				<!-- <unclosed attribute='x' & -->
			</intent-filter>
		</activity>
		<service android:name=".SyncService" android:exported="False">
			<intent-filter>
				<action android:name="android.intent.action.SEARCH" />
			</intent-filter>
		</service>
		<apex-system-service android:name="J" android:minSdkVersion="36" android:maxSdkVersion="-2147483648" />
		<apex-system-service android:name=".Oumpca$Inner" />
	</application>
</manifest>
