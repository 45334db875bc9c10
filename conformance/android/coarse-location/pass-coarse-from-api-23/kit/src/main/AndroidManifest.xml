<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission-sdk-23 android:name="android.permission.ACCESS_COARSE_LOCATION" />
</manifest>
