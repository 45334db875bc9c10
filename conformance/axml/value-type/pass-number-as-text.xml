<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionName="12">
    <application android:label="Notes" android:allowBackup="true" />
</manifest>
