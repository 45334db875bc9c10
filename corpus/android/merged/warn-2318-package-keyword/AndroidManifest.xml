<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="int.example"
  android:versionCode="3"
  android:versionName="8.7.9"
  android:requiredSplitTypes="base__abi">
  <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="24" />
  <uses-permission android:name="android.permission.CAMERA"><!--]]> - --></uses-permission>
  <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" />
  <application
    android:label="Radio"
    android:icon="@mipmap/ic_launcher"
    android:theme="@android:style/Theme.NoTitleBar">
    <!-- a comment -->
    <activity android:name=".ui.AboutActivity" android:playHomeTransitionSound="true" />
  </application>
</manifest>