<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
    <application>
        <service android:name=".Job" android:permission="android.permission.BIND_JOB_SERVICE" />
        <service android:name=".Sync" />
    </application>
</manifest>
