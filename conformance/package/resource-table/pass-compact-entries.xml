<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionCode="@0x7f010000" android:versionName="@0x7f020002">
    <application android:label="@0x7f020003" />
</manifest>
