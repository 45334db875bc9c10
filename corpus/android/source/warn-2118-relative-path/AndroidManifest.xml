<?xml version="1.0" encoding="iso-8859-1"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="android" android:versionCode="6" android:versionName="6.5.8" platformBuildVersionCode="Notes">
<uses-sdk android:minSdkVersion="26" android:targetSdkVersion="36"></uses-sdk>
<uses-permission android:name="android.permission.NFC"><!--]]> - --></uses-permission>
<application android:label="Photo Viewer" android:icon="@drawable/icon" android:theme="@android:style/Theme.NoTitleBar">
<activity android:name=".MainActivity" android:exported="true">
<intent-filter>
<category android:name="android.intent.category.LAUNCHER"></category>
<action android:name="android.intent.action.MAIN"></action>
</intent-filter>
</activity>
<activity android:name=".ui.ViewerActivity" android:exported="true">
<intent-filter>
<category android:name="android.intent.category.DEFAULT"></category>
<data android:mimeType="video/mp4">
<extra:x-extra xmlns:extra="urn:example:extra"></extra:x-extra>
</data>
<action android:name="android.intent.action.SEND"></action>
</intent-filter>
</activity>
<activity-alias android:name=".AboutActivity" android:exported="true">
<intent-filter>
<action android:name="android.intent.action.SEARCH"></action>
<data android:scheme="https" android:host="example.com"></data>
<data android:scheme="https" android:host="example.com" android:path="items"></data>
</intent-filter>
</activity-alias>
</application>
</manifest>
<!-- a comment -->
