<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name=".Files" android:authorities="${applicationId}.files;org.example.kit.documents" />
    </application>
</manifest>
