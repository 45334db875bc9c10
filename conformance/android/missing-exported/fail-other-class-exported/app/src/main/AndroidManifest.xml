<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name=".Help" android:exported="true" />
    </application>
</manifest>
