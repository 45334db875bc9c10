<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <uses-sdk android:minSdkVersion="24" android:targetSdkVersion="29" />
    <application />
</manifest>
