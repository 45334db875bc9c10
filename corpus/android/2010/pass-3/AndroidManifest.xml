<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="net.example.notes" android:versionCode="54" android:versionName="2.4.5">
	<application android:label="@string/app_name" android:icon="@drawable/icon">
		<activity android:name=".MainActivity" android:theme="@android:style/Theme.NoTitleBar">
			<intent-filter>
				<action android:name="android.intent.action.MAIN" />
				<category android:name="android.intent.category.LAUNCHER" />
			</intent-filter>
		</activity>
		<activity android:name=".ImportActivity" android:theme="@style/AppTheme">
			<intent-filter>
				<action android:name="android.intent.action.SEND" />
				<category android:name="android.intent.category.DEFAULT" />
				<data android:mimeType="text/plain" />
			</intent-filter>
		</activity>
	</application>
	<uses-sdk android:minSdkVersion="7" />
	<uses-permission android:name="android.permission.CAMERA" />
</manifest>
