<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="basePackage">
    <application />
</manifest>
