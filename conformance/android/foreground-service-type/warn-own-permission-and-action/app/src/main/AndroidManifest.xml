<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
    <application>
        <service android:name=".Sync" android:exported="false" android:permission="org.example.SYNC">
            <intent-filter>
                <action android:name="org.example.SYNC" />
            </intent-filter>
        </service>
    </application>
</manifest>
