<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".Main" /><activity android:name=".Main" />
    </application>
</manifest>
