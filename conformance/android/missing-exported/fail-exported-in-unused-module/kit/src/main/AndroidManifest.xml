<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="org.example.notes.Home" android:exported="true" />
    </application>
</manifest>
