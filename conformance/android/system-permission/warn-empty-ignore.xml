<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.example.app">
    <uses-permission android:name="android.permission.REBOOT" tools:ignore="" />
</manifest>
