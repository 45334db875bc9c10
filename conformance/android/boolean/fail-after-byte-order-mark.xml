<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app" coreApp="yes">
    <application />
</manifest>
