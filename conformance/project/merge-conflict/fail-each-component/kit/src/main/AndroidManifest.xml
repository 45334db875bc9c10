<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <service android:name=".Sync" android:enabled="true" />
        <receiver android:name=".Boot" android:enabled="true" />
        <provider android:name=".Files" android:authorities="${applicationId}.files" android:enabled="true" />
        <activity-alias android:name=".Start" android:targetActivity="org.example.kit.Picker" android:enabled="true" />
        <activity android:name=".Picker" />
    </application>
</manifest>
