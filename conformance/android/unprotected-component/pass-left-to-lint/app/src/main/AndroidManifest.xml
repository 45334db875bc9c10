<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <service android:name=".Sync" android:exported="true" />
    </application>
</manifest>
