<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <service android:name=".Sync" android:exported="" />
    </application>
</manifest>
