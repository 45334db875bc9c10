<?xml version="1.0" encoding="UTF-8"?>
<!-- <unclosed attribute='x' & -->
<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="com.Stvfboihhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhhh"
  android:versionCode="422"
  android:versionName="7.3.8"
  featureSplit="net.example.chat"
  android:compileSdkVersion="a🙂z"
  platformBuildVersionName="Radio">
  <uses-sdk
    android:minSdkVersion="26"
    android:targetSdkVersion="28">
    <extension-sdk
      android:sdkVersion="33"
      android:minExtensionVersion="1" />
  </uses-sdk>
  <uses-permission
    android:name="android.permission.ACCESS_NETWORK_STATE"
    android:minSdkVersion="1"
    android:requiredNotFeature="Notes">
    <required-feature
      android:name="com.example.gzenhqc.MA" />
  </uses-permission>
  <uses-permission
    android:name="android.permission.ACCESS_COARSE_LOCATION"
    android:minSdkVersion="24" />
  <permission
    android:icon="@drawable/icon"
    android:name="com.example.app.permission.READ_DATA"
    android:knownCerts="example">
    <meta-data
      android:name="android.max_aspect"
      android:value="true" />
    <meta-data
      android:name="android.app.searchable"
      android:value="-6"
      android:resource="@array/l" />
    <meta-data
      android:name="com.google.android.gms.version"
      android:value="\u003058665205" />
  </permission>
  <permission-tree
    android:icon="@mipmap/ic_launcher"
    android:roundIcon="@mipmap/ic_muhlhbhs"
    android:banner="@mipmap/ic_vra"
    android:name="@string/sy" />
  <permission-tree
    android:icon="@drawable/icon"
    android:roundIcon="@mipmap/ic_ynpw"
    android:banner="@mipmap/ic_dcsf"
    android:name="com.example.zh.KINFVASS" />
  <feature-group>
    <uses-feature
      android:name="android.hardware.camera" />
    <uses-feature
      android:name="android.hardware.touchscreen" />
    <uses-feature
      android:glEsVersion="39" />
  </feature-group>
  <protected-broadcast
    android:exported="1" />
  <eat-comment />
  <eat-comment />
  <eat-comment />
  <application
    android:label="@android:string/ok"
    android:icon="@mipmap/ic_launcher"
    android:theme="@android:style/Theme"
    android:localeConfig="@xml/fqq"
    android:persistentWhenFeatureAvailable="example">
    <activity
      android:name=".MainActivity"
      android:label="Photo Viewer"
      android:exported="true">
      <intent-filter>
        <action
          android:name="android.intent.action.MAIN" />
        <category
          android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity
      android:name=".ui.ViewerActivity"
      android:exported="true">
      <intent-filter>
        <action
          android:name="android.intent.action.SEND" />
        <category
          android:name="android.intent.category.DEFAULT" />
        <data
          android:mimeType="image/jpeg" />
      </intent-filter>
    </activity>
    <provider
      android:label="Radio"
      android:name="androidx.core.content.FileProvider"
      android:authorities="com.example.app.fileprovider">
      <intent-filter
        android:priority="0"
        android:order="36">
        <action
          android:name="android.intent.action.SEARCH" />
        <action
          android:name="android.intent.action.SEARCH" />
        <action
          android:name="com.example.hqaz.CO" />
        <category
          android:name="android.intent.category.BROWSABLE" />
        <category
          android:name="com.example.i.LSG" />
      </intent-filter>
      <meta-data
        android:name="android.app.searchable"
        android:value="\u00308147637" />
      <path-permission
        android:path="/item/.*"
        android:pathAdvancedPattern="/item/.*"
        android:writePermission="android.permission.BLUETOOTH_CONNECT" />
    </provider>
    <provider
      android:roundIcon="@mipmap/ic_fqyhhd"
      android:banner="@mipmap/ic_wra"
      android:name=".NotesProvider"
      android:description="@string/pynvcbi"
      android:exported="True"
      android:authorities="com.example.plvohkdk">
      <meta-data
        android:name="android.max_aspect"
        android:resource="@array/amqdkqvs" />
      <path-permission
        android:path="/share"
        android:pathPrefix="/item/.*"
        android:pathSuffix="/notes"
        android:writePermission="android.permission.ACCESS_COARSE_LOCATION" />
      <path-permission
        android:path="@string/fbc"
        android:pathPattern="/notes"
        android:pathSuffix="/share"
        android:writePermission="android.permission.VIBRATE" />
      <path-permission
        android:pathPrefix="/notes"
        android:pathSuffix="/share"
        android:writePermission="android.permission.POST_NOTIFICATIONS" />
    </provider>
    <uses-native-library
      android:name="com.google.android.maps"
      android:required="true" />
    <uses-native-library
      android:name="org.apache.http.legacy"
      android:required="false" />
    <uses-sdk-library
      android:name="com.example.weather"
      android:versionMajor="42"
      android:certDigest="d9358bfc2120a248a7173e0608eecd7a831ee40e866a47c00852a187e14ad2f6"
      android:optional="false">
      <additional-certificate
        android:certDigest="595d47822329c136b87827516b5ce8559d669f6b40adcc2693634f73022bccf2" />
    </uses-sdk-library>
    <uses-sdk-library
      android:name="net.example.chat"
      android:versionMajor="42"
      android:certDigest="2d83a355276df87316a736e6a632845293b844b1ef74ca41bf4c8eab09799362"
      android:optional="false">
      <additional-certificate
        android:certDigest="078ec239f0b63a400174be5665055f5055cc3a71b788b01c01361a12b307733c" />
    </uses-sdk-library>
    <uses-sdk-library
      android:name="com.example.shop"
      android:versionMajor="42"
      android:certDigest="f0616164773ae93ccf7ce716198df1c36478904cbcb5c522171157401e4ce3e2"
      android:optional="false">
      <additional-certificate
        android:certDigest="5419c51b5730df52f012d3c5c6534f27e2a48421bb8e453095f722b94bb82f54" />
    </uses-sdk-library>
    <apex-system-service
      android:name=".ui.Ztkdfwx$Inner"
      android:minSdkVersion="14"
      android:initOrder="4" />
  </application>
</manifest>
