<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="net.acme.notes" android:sharedUserLabel="@android:string/ok" android:versionCode="0xb" android:versionName="4.6.1" android:sharedUserId="com.example.radio" android:sharedUserMaxSdkVersion="29">
	<uses-sdk android:minSdkVersion="23" android:targetSdkVersion="33"/>
	<uses-permission android:name="android.permission.POST_NOTIFICATIONS"/>
	<instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="@string/mta"/>
	<application android:label="Photo Viewer" android:icon="@mipmap/ic_launcher" android:theme="@style/AppTheme">
		<activity android:name=".ui.HomeActivity" android:exported="true">
			<intent-filter>
				<action android:name="android.intent.action.MAIN"/>
				<category android:name="android.intent.category.LAUNCHER"/>
			</intent-filter>
		</activity>
		<activity android:name=".ui.ViewerActivity" android:exported="true">
			<intent-filter>
				<action android:name="android.intent.action.SEND"/>
				<category android:name="android.intent.category.DEFAULT"/>
				<data android:mimeType="image/jpeg"/>
			</intent-filter>
		</activity>
		<provider android:name="androidx.core.content.FileProvider" android:process=":sync" android:authorities="com.example.app.provider">
			<intent-filter>
				<action android:name="com.example.pxtnugb.C"/>
			</intent-filter>
		</provider>
	</application>
	<uses-permission android:name="android.permission.ACCESS_FINE_LOCATION"/>
</manifest>
