<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="net.example.notes" android:sharedUserLabel="@string/tti" android:versionCode="7" android:versionName="9.8" android:revisionCode="7" android:isFeatureSplit="false" android:isSplitRequired="false" android:compileSdkVersionCodename="example" platformBuildVersionCode="שלום #設定" android:sharedUserId="org.acme.notes" android:sharedUserMaxSdkVersion="35">
    <uses-sdk android:minSdkVersion="7" android:targetSdkVersion="29">
        <extension-sdk android:minExtensionVersion="1" />
        <extension-sdk android:sdkVersion="33" android:minExtensionVersion="4" />
        <extension-sdk android:sdkVersion="30" android:minExtensionVersion="4" />
    </uses-sdk>
    <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" android:maxSdkVersion="33" android:usesPermissionFlags="neverForLocation">
        <required-feature android:name="com.example.jrayismb.FXXYT" />
        <required-feature android:name="com.example.fpdloboa.OVKJ" />
    </uses-permission>
    <uses-permission android:name="android.permission.INTERNET" android:minSdkVersion="36" android:maxSdkVersion="16" android:usesPermissionFlags="neverForLocation" android:requiredNotFeature="Notes">
        <required-feature android:name="com.example.zynipy.BMVFDT" />
        <required-feature android:name="com.example.b.GDCIBVY" />
    </uses-permission>
    <uses-permission android:name="${cockbgu}" android:maxSdkVersion="-2147483648" android:usesPermissionFlags="neverForLocation" android:requiredFeature="main">
        <required-not-feature android:name="com.example.udz.QLIUUGXF" />
        <required-not-feature android:name="com.example.ifeq.TMQT" />
        <required-not-feature android:name="com.example.zutgnw.N" />
    </uses-permission>
    <permission android:icon="@mipmap/ic_launcher" android:logo="@mipmap/ic_aroyd" android:name="@string/pfg" android:description="@string/evmlyfk" android:permissionFlags="softRestricted|installerExemptIgnored" android:knownCerts="main" android:maxSdkVersion="-2147483648" />
    <permission android:label="Notes" android:icon="@mipmap/ic_launcher" android:name="com.example.app.permission.C2D_MESSAGE" android:description="@android:string/ok" android:permissionGroup="example" android:backgroundPermission="Привет: notes &gt; नमस्ते" android:maxSdkVersion="2147483647" />
    <uses-feature android:version="-2147483648" android:glEsVersion="16" />
    <uses-feature android:glEsVersion="18" android:version="10" android:required="true" />
    <feature-group>
        <uses-feature android:glEsVersion="7" android:version="8" />
    </feature-group>
    <application android:label="${dbm}" android:icon="@mipmap/ic_launcher" android:theme="@android:style/Theme">
        <activity android:name="com.example.app.SplashActivity" android:label="Notes" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".ui.ViewerActivity" android:label="Photo Viewer" android:theme="@android:style/Theme.NoTitleBar" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.SEND" />
                <category android:name="android.intent.category.DEFAULT" />
                <data android:mimeType="text/plain" />
            </intent-filter>
        </activity>
        <uses-library android:name="@strings/a.b.c" android:required="${eaurd}" />
        <uses-library android:name="org.apache.http.legacy" />
        <uses-native-library android:name="org.apache.http.legacy" android:required="false" />
        <uses-package android:name="com.acme.notes" android:versionMajor="-776480731" android:packageType="Größe &amp; a🙂z&#9;notes" />
        <uses-package android:name="net.acme.chat" android:versionMajor="@integer/jxbq" android:certDigest="main" />
        <uses-package android:name="com.acme.camera" android:versionMajor="7" android:certDigest="Radio">
            <additional-certificate android:certDigest="565304659090988558dd9d6d8403161749cbb815e72c8c4a6c45e534ee3521a3" />
        </uses-package>
        <property android:name="com.google.android.gms.version" android:value="\u003059429597" />
    </application>
</manifest>
<!-- a comment -->
