<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="${screens}.Login" android:exported="false" />
    </application>
</manifest>
