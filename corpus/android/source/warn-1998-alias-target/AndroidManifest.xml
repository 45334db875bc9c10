<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  android:versionCode="503"
  android:versionName="1.5.4">
  <uses-sdk android:minSdkVersion="24"/>
  <uses-permission android:name="android.permission.WAKE_LOCK" android:requiredNotFeature="@string/t"/>
  <application
    android:label="Photo Viewer"
    android:icon="@drawable/icon"
    android:theme="@android:style/Theme.NoTitleBar">
    <activity
      android:name=".ui.HomeActivity"
      android:theme="@android:style/Theme.NoTitleBar"
      android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity android:name=".ui.ViewerActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="audio/mpeg"/>
      </intent-filter>
    </activity>
    <sdk-library android:name="com.example.library" android:versionMajor="2147483647"/>
    <activity-alias android:name=".DanglingAlias" android:targetActivity=".NeverDeclared"/>
  </application>
  <!-- a comment -->
</manifest>
