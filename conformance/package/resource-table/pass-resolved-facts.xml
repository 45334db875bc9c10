<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionCode="@integer/code" android:versionName="@string/release">
    <application android:label="@string/title">
        <service android:name=".Sync" android:exported="@bool/open" android:label="@string/sync" />
    </application>
</manifest>
