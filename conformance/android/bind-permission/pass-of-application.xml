<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:permission="android.permission.BIND_VPN_SERVICE">
        <service android:name=".Tunnel" android:exported="true">
            <intent-filter>
                <action android:name="android.net.VpnService" />
            </intent-filter>
        </service>
    </application>
</manifest>
