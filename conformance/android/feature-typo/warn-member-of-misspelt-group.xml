<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <uses-feature android:name="android.hardware.camera2.full" />
</manifest>
