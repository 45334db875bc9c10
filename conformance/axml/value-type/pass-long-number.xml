<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="key1" android:value="123456789012345" />
        <meta-data android:name="key2" android:value="4294967297" />
    </application>
</manifest>
