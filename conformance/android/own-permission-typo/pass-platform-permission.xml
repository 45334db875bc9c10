<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="androidx.permission.CAMERA" />
    <uses-permission android:name="android.permission.CAMERA" />
</manifest>
