<manifest xmlns:a="http://schemas.android.com/apk/res/android"
    package="com.example.app" a:versionCode="7" a:versionName="1.0">
    <application a:label="Notes" a:allowBackup="true" />
</manifest>
