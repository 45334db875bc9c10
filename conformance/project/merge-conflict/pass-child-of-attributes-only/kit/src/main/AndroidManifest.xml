<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name=".Picker" android:exported="false">
            <meta-data android:name="org.example.KEY" android:value="2" />
        </activity>
    </application>
</manifest>
