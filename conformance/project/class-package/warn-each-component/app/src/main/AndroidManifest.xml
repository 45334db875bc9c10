<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <service android:name=".Sync" />
        <receiver android:name=".Boot" />
        <provider android:name=".Files" android:authorities="org.example.notes.files" />
    </application>
</manifest>
