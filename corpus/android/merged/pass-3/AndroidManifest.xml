<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="net.example.notes" android:versionCode="54" android:versionName="2.4.5">
	<uses-sdk android:minSdkVersion="21" android:targetSdkVersion="36" android:maxSdkVersion="36" />
	<uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
	<application android:label="Radio" android:icon="@mipmap/ic_launcher" android:theme="@style/AppTheme">
		<activity android:name=".ui.HomeActivity" android:exported="true">
			<intent-filter>
				<action android:name="android.intent.action.MAIN" />
				<category android:name="android.intent.category.LAUNCHER" />
			</intent-filter>
		</activity>
		<uses-package android:name="com.example.radio" />
		<activity android:name=".ui.ViewerActivity" android:exported="true">
			<intent-filter>
				<category android:name="android.intent.category.DEFAULT" />
				<data android:mimeType="text/plain" />
				<action android:name="android.intent.action.VIEW" />
			</intent-filter>
		</activity>
	</application>
</manifest>
