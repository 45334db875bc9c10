<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" android:knownActivityEmbeddingCerts="" />
        <uses-sdk-library android:name="com.example.ads" android:versionMajor="1" android:certDigest="AB:CD">
            <additional-certificate android:certDigest="" />
        </uses-sdk-library>
    </application>
</manifest>
