<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <receiver android:name=".Shown" android:exported="false">
            <intent-filter>
                <action android:name="com.example.SHOW" />
            </intent-filter>
        </receiver>
    </application>
</manifest>
