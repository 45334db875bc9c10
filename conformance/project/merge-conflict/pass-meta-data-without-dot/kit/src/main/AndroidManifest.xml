<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <meta-data android:name="theme" android:value="dark" />
    </application>
</manifest>
