<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionCode="@integer/code">
    <application android:label="@string/title" />
</manifest>
