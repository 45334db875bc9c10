<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity-alias android:name=".Start" android:targetActivity="com.vendor.login.Redirect" />
    </application>
</manifest>
