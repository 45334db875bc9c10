<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name="androidx.core.content.FileProvider" android:authorities="org.example.files" android:grantUriPermissions="true">
            <meta-data android:name="android.support.FILE_PROVIDER_PATHS" android:resource="@xml/paths" />
        </provider>
    </application>
</manifest>
