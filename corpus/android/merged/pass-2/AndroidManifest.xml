<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="net.acme.shop"
  android:versionCode="6"
  android:versionName="notes"
  android:targetSandboxVersion="0x17"
  android:isFeatureSplit="false"
  android:isolatedSplits="false"
  platformBuildVersionName="Notes">
  <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="28">
    <extension-sdk android:sdkVersion="30" android:minExtensionVersion="0"/>
    <extension-sdk android:sdkVersion="30" android:minExtensionVersion="0"/>
  </uses-sdk>
  <uses-permission
    android:name="android.permission.CAMERA"
    android:minSdkVersion="36"
    android:usesPermissionFlags="neverForLocation">
    <required-feature android:name="com.example.h.CPHYH"/>
    <required-feature android:name="com.example.cyujncsd.U"/>
    <required-not-feature android:name="com.example.pxsyljrc.RJ"/>
  </uses-permission>
  <uses-permission
    android:name="android.permission.WAKE_LOCK"
    android:minSdkVersion="5"
    android:maxSdkVersion="13">
    <required-not-feature android:name="com.example.dcwckn.SG"/>
  </uses-permission>
  <uses-permission
    android:name="android.permission.RECEIVE_BOOT_COMPLETED"
    android:minSdkVersion="@integer/rnqgkv"
    android:maxSdkVersion="275564181"
    android:requiredFeature="Größe"
    android:requiredNotFeature="Photo Viewer">
    <required-feature android:name="com.example.grom.VRBLUI"/>
  </uses-permission>
  <uses-permission-sdk-23
    android:name="android.permission.RECORD_AUDIO"
    android:minSdkVersion="19"
    android:usesPermissionFlags="neverForLocation"
    android:requiredNotFeature="שלום&#9;a🙂z&#10;Radio"/>
  <uses-permission-sdk-23
    android:name="android.permission.INTERNET"
    android:requiredFeature="Notes"
    android:requiredNotFeature="@string/amvvy"/>
  <uses-configuration android:reqTouchScreen="finger" android:reqNavigation="nonav"/>
  <uses-configuration android:reqTouchScreen="undefined" android:reqFiveWayNav="true"/>
  <uses-configuration
    android:reqTouchScreen="notouch"
    android:reqKeyboardType="nokeys"
    android:reqNavigation="wheel"
    android:reqFiveWayNav="false"/>
  <uses-split android:name="com.example.weather"/>
  <uses-split android:name="org.example.radio"/>
  <uses-split android:name="net.example.radio"/>
  <attribution android:tag="zipxr" android:label="@string/ueef">
    <inherit-from android:tag="old_ftkabw"/>
    <inherit-from android:tag="old_pfuxtid"/>
    <inherit-from android:tag="old_ozvmb"/>
  </attribution>
  <restrict-update android:hash="44cce79b115252db171352d5a5a52773694698c70cd2af299f25e80120560b5d"/>
  <restrict-update/>
  <eat-comment/>
  <application
    android:label="Radio"
    android:icon="@mipmap/ic_launcher"
    android:theme="@style/AppTheme"
    android:knownActivityEmbeddingCerts="812d195d9efe9778aa8bcaf3ef8f6bc3e14aed59e2c353ed35fe0080774b137b"
    android:fullBackupContent="true"
    android:rollbackDataPolicy="wipe"
    android:killAfterRestore="true"
    android:useEmbeddedDex="true">
    <activity android:name="com.example.app.SplashActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity android:name=".ImportActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.SEND"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="image/*"/>
      </intent-filter>
    </activity>
    <sdk-library android:name="com.example.library" android:versionMajor="0"/>
  </application>
</manifest>
