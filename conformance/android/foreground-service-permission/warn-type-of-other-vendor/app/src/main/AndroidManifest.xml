<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <service android:name="com.vendor.Upload" android:foregroundServiceType="dataSync" />
    </application>
</manifest>
