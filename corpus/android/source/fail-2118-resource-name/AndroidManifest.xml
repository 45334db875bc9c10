<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="android" android:versionCode="6" android:versionName="6.5.8" platformBuildVersionCode="Notes">
	<uses-sdk android:minSdkVersion="26" android:targetSdkVersion="36" />
	<uses-permission android:name="android.permission.NFC"><!--]]> - --></uses-permission>
	<application android:label="Photo Viewer" android:icon="@drawable/icon" android:theme="@android:style/Theme.NoTitleBar">
		<activity android:name=".MainActivity" android:exported="true" android:largeHeap="@string/two words">
			<intent-filter>
				<category android:name="android.intent.category.LAUNCHER" />
				<action android:name="android.intent.action.MAIN" />
			</intent-filter>
		</activity>
		<activity android:name=".ui.ViewerActivity" android:exported="true">
			<intent-filter>
				<category android:name="android.intent.category.DEFAULT" />
				<data android:mimeType="video/mp4">
					<extra:x-extra xmlns:extra="urn:example:extra" />
				</data>
				<action android:name="android.intent.action.SEND" />
			</intent-filter>
		</activity>
	</application>
</manifest>
<!-- a comment -->