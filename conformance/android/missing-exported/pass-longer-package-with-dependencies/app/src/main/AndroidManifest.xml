<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="org.example.notesync.Login">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </activity>
    </application>
</manifest>
