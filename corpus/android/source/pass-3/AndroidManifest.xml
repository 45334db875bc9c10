<manifest xmlns:ns0="http://schemas.android.com/apk/res/android" package="com.example.radio" ns0:versionCode="879" ns0:versionName="4.9.1">
	<uses-sdk ns0:minSdkVersion="9" ns0:targetSdkVersion="28" />
	<uses-permission ns0:name="android.permission.FOREGROUND_SERVICE" />
	<application ns0:label="Radio" ns0:icon="@mipmap/ic_launcher" ns0:theme="@style/AppTheme">
		<activity ns0:name=".ui.HomeActivity" ns0:exported="true">
			<intent-filter>
				<action ns0:name="android.intent.action.MAIN" />
				<category ns0:name="android.intent.category.LAUNCHER" />
			</intent-filter>
		</activity>
		<activity ns0:name=".ui.ViewerActivity" ns0:exported="true">
			<intent-filter>
				<category ns0:name="android.intent.category.DEFAULT" />
				<data ns0:mimeType="text/plain" />
				<action ns0:name="android.intent.action.VIEW" />
			</intent-filter>
		</activity>
		<uses-package ns0:name="net.acme.radio" />
		<property ns0:name="android.app.searchable" ns0:resource="@array/bzvrfsi" />
		<property ns0:name="android.max_aspect" ns0:value="1.5" />
	</application>
</manifest>
