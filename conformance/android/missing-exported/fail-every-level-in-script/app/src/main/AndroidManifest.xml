<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name=".Home">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </activity>
        <activity android:name=".Share">
            <intent-filter>
                <action android:name="org.example.OPEN" />
            </intent-filter>
        </activity>
    </application>
</manifest>
