<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <service android:name=".Sync" android:foregroundServiceType="shortService" />
    </application>
</manifest>
