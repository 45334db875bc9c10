<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="android">
    <permission android:name="android.permission.CAMERA" />
</manifest>
