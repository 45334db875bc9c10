<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="net.acme.shop"
  android:sharedUserLabel="@string/dg"
  android:versionCode="6"
  android:versionName="3.2.0"
  android:installLocation="auto"
  android:sharedUserId="org.example.radio">
  <uses-sdk android:minSdkVersion="8"/>
  <uses-permission android:name="android.permission.INTERNET"/>
  <uses-permission android:name="android.permission.CAMERA"/>
  <permission android:name="com.example.app.permission.C2D_MESSAGE"/>
  <permission android:name="com.example.app.permission.C2D_MESSAGE"/>
  <permission android:name="com.example.app.permission.READ_DATA"/>
  <permission-tree android:name="com.example.app.permission.C2D_MESSAGE"/>
  <application android:label="Notes" android:icon="@drawable/icon">
    <activity android:name="com.example.app.SplashActivity" android:theme="@style/AppTheme">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity
      android:name=".ImportActivity"
      android:label="Radio"
      android:theme="@android:style/Theme.NoTitleBar">
      <intent-filter>
        <action android:name="android.intent.action.SEND"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="audio/mpeg"/>
      </intent-filter>
    </activity>
    <service android:name=".push.MessagingService"/>
    <provider android:name="androidx.core.content.FileProvider" android:authorities="com.example.app.provider"/>
  </application>
</manifest>
