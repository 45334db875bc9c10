<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <service android:name="org.example.kit.Sync" android:enabled="false" />
        <receiver android:name="org.example.kit.Boot" android:enabled="false" />
        <provider android:name="org.example.kit.Files" android:authorities="${applicationId}.files" android:enabled="false" />
        <activity-alias android:name="org.example.kit.Start" android:targetActivity="org.example.kit.Picker" android:enabled="false" />
        <activity android:name="org.example.kit.Picker" />
    </application>
</manifest>
