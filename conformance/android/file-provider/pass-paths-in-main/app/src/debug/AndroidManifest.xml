<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name="androidx.core.content.FileProvider" android:authorities="org.example.files" android:grantUriPermissions="true" />
    </application>
</manifest>
