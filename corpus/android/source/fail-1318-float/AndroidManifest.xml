<manifest xmlns:android="http://schemas.android.com/apk/res/android" android:sharedUserLabel="@android:string/ok" android:versionCode="${goob}" android:versionName="2.7.4" android:targetSandboxVersion="2147483647" android:requiredSplitTypes="language" android:compileSdkVersionCodename="main" platformBuildVersionCode="Photo Viewer" updatableSystem="false" android:sharedUserId="org.example.notes" android:sharedUserMaxSdkVersion="19">
	<uses-sdk android:minSdkVersion="26" android:targetSdkVersion="28">
		<extension-sdk android:sdkVersion="33" android:minExtensionVersion="4" />
		<extension-sdk android:sdkVersion="31" android:minExtensionVersion="4" />
	</uses-sdk>
	<uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" android:maxSdkVersion="0x16" />
	<compatible-screens>
		<screen xmlns:extra="urn:example:extra" android:screenSize="large" android:screenDensity="xxhdpi" extra:somethingElse="true" />
	</compatible-screens>
	<compatible-screens>
		<screen android:screenSize="normal" />
		<screen android:screenSize="small" android:screenDensity="hdpi" />
	</compatible-screens>
	<uses-split android:name="org.example.radio">
		<extra:somethingElse xmlns:extra="urn:example:extra" />
	</uses-split>
	<uses-split android:name="com.acme.radio" />
	<original-package />
	<adopt-permissions android:name="main" />
	<protected-broadcast android:name="main" />
	<protected-broadcast />
	<protected-broadcast android:name="Photo Viewer" />
	<application>
		<activity android:name=".ShareActivity" android:minAspectRatio="2,4" />
	</application>
</manifest>
