<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionCodeMajor="1"
    android:revisionCode="2"
    android:installLocation="auto"
    android:isolatedSplits="true"
    android:isSplitRequired="false">
    <application />
</manifest>
