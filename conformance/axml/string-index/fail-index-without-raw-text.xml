<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionCode="7" android:versionName="1.0">
    <application android:label="Notes" android:allowBackup="true" />
</manifest>
