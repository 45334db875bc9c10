<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="${screens}.Login" android:exported="true" />
    </application>
</manifest>
