<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name=".Files" android:authorities="%%INSERT_APP_NAME%%.files" />
    </application>
</manifest>
