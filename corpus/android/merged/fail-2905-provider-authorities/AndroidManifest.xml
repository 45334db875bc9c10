<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  xmlns:tools="http://schemas.android.com/tools"
  package="org.acme.camera"
  android:versionCode="948"
  android:versionName="@android:string/ok"
  split="org.example.chat"
  android:isolatedSplits="true">
  <uses-sdk
    android:targetSdkVersion="28"
    android:maxSdkVersion="-2147483648"/>
  <uses-permission
    android:name="android.permission.NFC"
    android:maxSdkVersion="2147483647"
    android:requiredNotFeature="Notes">
    <required-feature android:name="com.example.tb.ZJWDNIG"/>
    <required-not-feature android:name="com.example.gjzpvef.VSHCUFK"/>
    <required-not-feature android:name="@string/hduccydv"/>
  </uses-permission>
  <uses-permission
    android:name="android.permission.RECORD_AUDIO"
    android:maxSdkVersion="34"
    android:usesPermissionFlags="neverForLocation"
    android:requiredNotFeature="Notes">
    <required-not-feature
      android:name="com.example.bzpsko.JCAFKT"
      tools:somethingElse="true"/>
  </uses-permission>
  <uses-split android:name="org.acme.shop"/>
  <!-- <unclosed attribute='x' & -->
  <uses-split android:name="net.acme.notes"/>
  <original-package android:name="Notes"/>
  <original-package/>
  <original-package/>
  <application
    android:label="Photo Viewer"
    android:icon="@mipmap/ic_launcher"
    android:theme="@style/AppTheme"
    android:autoRevokePermissions="allowed"
    android:allowClearUserDataOnFailedRestore="true"
    android:backupInForeground="true"
    android:defaultToDeviceProtectedStorage="true">
    <activity
      android:name="com.example.app.SplashActivity"
      android:label="Radio"
      android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity
      android:name=".ImportActivity"
      android:label="Notes"
      android:theme="@android:style/Theme.NoTitleBar"
      android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="application/pdf"/>
      </intent-filter>
    </activity>
    <receiver
      android:roundIcon="@mipmap/ic_gymr"
      android:banner="@mipmap/ic_ebmk"
      android:name=".AlarmReceiver"
      android:directBootAware="false"
      android:process=":remote"
      tools:x-extra="true">
      <intent-filter
        android:roundIcon="@drawable/ic_hc"
        android:banner="@drawable/ic_jpfsfsq">
        <action android:name="android.intent.action.BOOT_COMPLETED"/>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="com.example.pwblqy.TMNAG"/>
        <uri-relative-filter-group android:allow="true"/>
        <uri-relative-filter-group android:allow="false">
          <data
            android:pathPattern="/share"
            android:query="Notes"
            android:querySuffix="sample"
            android:fragmentPattern="main"/>
        </uri-relative-filter-group>
        <uri-relative-filter-group
          android:allow="false"
          tools:x-extra="true">
          <data
            android:query="Photo Viewer"
            android:queryPrefix="example"
            android:queryPattern="@string/ckajw"/>
        </uri-relative-filter-group>
      </intent-filter>
      <intent-filter
        android:label="Radio"
        android:banner="@drawable/ic_hlgplpjq"
        android:priority="20">
        <category android:name="com.example.jyn.GSNOZY"/>
        <category android:name="@string/gmn"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <action android:name="android.intent.action.SEARCH"/>
      </intent-filter>
      <meta-data
        android:name="android.app.searchable"
        android:value="value-acfejt"
        android:resource="@array/tapdiw"/>
      <meta-data
        android:name="android.max_aspect"
        android:value="false"/>
      <meta-data
        android:name="com.google.android.gms.version"
        android:value="#320d77"
        android:resource="@array/gjkjwga"/>
    </receiver>
    <provider
      android:name="androidx.core.content.FileProvider"
      android:permission="android.permission.INTERNET"
      android:intentMatchingFlags="allowNullAction|enforceIntentFilter"
      android:visibleToInstantApps="true"
      android:forceUriPermissions="true">
      <intent-filter
        android:icon="@mipmap/ic_launcher"
        android:banner="@drawable/ic_zz"
        android:logo="@mipmap/ic_yax"
        android:priority="8">
        <uri-relative-filter-group/>
        <action android:name="android.intent.action.SEND"/>
        <uri-relative-filter-group android:allow="true">
          <data
            android:queryPattern="a🙂z  設定 sample"
            android:querySuffix="Привет"
            android:fragmentSuffix="sample"
            android:queryAdvancedPattern="[a-z]+"/>
        </uri-relative-filter-group>
        <action android:name="android.intent.action.EDIT"/>
        <data
          android:scheme="content"
          android:host="www.example.com"
          android:mimeType="text/plain"
          android:path="/item/.*"
          android:pathAdvancedPattern="/item/.*"
          android:sspPrefix="sample"/>
        <action android:name="com.example.jf.XR"/>
        <data
          android:mimeType="image/*"
          android:pathAdvancedPattern="/notes"
          android:mimeGroup="Photo Viewer"
          android:sspSuffix="@string/i"/>
      </intent-filter>
      <intent-filter
        android:priority="26"
        android:autoVerify="false">
        <action android:name="@string/kj"/>
        <action android:name="android.intent.action.EDIT"/>
        <action
          android:name="android.intent.action.BOOT_COMPLETED"
          tools:x-extra="true"/>
        <category android:name="android.intent.category.BROWSABLE"/>
        <category android:name="android.intent.category.BROWSABLE"/>
      </intent-filter>
      <intent-filter
        android:label="Radio"
        android:icon="@drawable/icon"
        android:roundIcon="@drawable/ic_hfor"
        android:priority="-2147483648"
        android:order="14"
        android:autoVerify="true">
        <action android:name="android.intent.action.SEND"/>
        <action android:name="android.intent.action.BOOT_COMPLETED"/>
        <data
          android:host="www.example.com"
          android:mimeType="audio/mpeg"
          android:pathSuffix="/share"
          android:mimeGroup="sample"
          android:ssp="notes"
          android:sspPattern="sample"
          android:sspSuffix="main"/>
        <uri-relative-filter-group/>
        <extra:somethingElse xmlns:extra="urn:example:extra"/>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.BROWSABLE"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:scheme="http"/>
      </intent-filter>
    </provider>
    <uses-library android:name="org.apache.http.legacy"/>
    <uses-library android:name="com.google.android.maps"/>
    <library android:name="com.google.android.maps"/>
    <library android:name="com.google.android.maps"/>
    <static-library
      android:name="com.example.library"
      android:version="0"/>
    <apex-system-service
      android:name="org.example.R$Inner"
      android:minSdkVersion="13"/>
    <apex-system-service
      android:name="Cquicaf"
      android:initOrder="37"
      android:path="a🙂z'Radio"/>
  </application>
</manifest>