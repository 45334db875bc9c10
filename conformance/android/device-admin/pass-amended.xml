<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <receiver android:name=".Admin" android:exported="true" android:permission="android.permission.BIND_DEVICE_ADMIN" tools:node="merge">
            <meta-data android:name="android.app.device_admin" android:resource="@xml/policies" />
        </receiver>
    </application>
</manifest>
