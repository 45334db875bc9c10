<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.camera" android:versionCode="9" android:versionName="1.5.6">
	<uses-sdk android:minSdkVersion="3"/>
	<uses-permission android:name="android.permission.CAMERA"/>
	<uses-permission android:name="android.permission.RECORD_AUDIO"/>
	<application android:label="Notes" android:icon="@drawable/icon">
		<activity android:name="com.example.app.SplashActivity" android:theme="@android:style/Theme.NoTitleBar">
			<intent-filter>
				<action android:name="android.intent.action.MAIN"/>
				<category android:name="android.intent.category.LAUNCHER"/>
			</intent-filter>
		</activity>
		<activity android:name=".ui.ViewerActivity">
			<intent-filter>
				<action android:name="android.intent.action.VIEW"/>
				<category android:name="android.intent.category.DEFAULT"/>
				<data android:mimeType="image/*"/>
			</intent-filter>
		</activity>
		<service android:name=".push.MessagingService"/>
		<receiver android:name=".widget.WidgetProvider"/>
		<provider android:name=".NotesProvider" android:authorities="com.example.app.fileprovider"/>
		<provider android:name="androidx.core.content.FileProvider" android:authorities="com.example.app.fileprovider"/>
	</application>
</manifest>
