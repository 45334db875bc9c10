<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name=".Files" android:authorities="org.example.camera.files" />
    </application>
</manifest>
