<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.acme.radio" android:versionCode="5" android:versionName="3.2.8">
    <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="35" />
    <uses-permission android:name="android.permission.NFC" android:requiredFeature="Radio">
        <required-not-feature android:name="com.example.iugbdtw.XZQDZZ" />
        <required-not-feature android:name="com.example.jr.P" />
        <required-not-feature android:name="com.example.jdbifw.M" />
    </uses-permission>
    <compatible-screens />
    <application android:label="Notes" android:icon="@mipmap/ic_launcher" android:theme="@style/AppTheme">
        <activity android:name="com.example.app.SplashActivity" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
            <!--]]> - -->
            <layout android:defaultWidth="2em" />
        </activity>
        <activity android:name=".ImportActivity" android:exported="true">
            <intent-filter>
                <category android:name="android.intent.category.DEFAULT" />
                <action android:name="android.intent.action.SEND" />
                <data android:mimeType="video/mp4" />
            </intent-filter>
            <!-- <unclosed attribute='x' & -->
        </activity>
    </application>
</manifest>
