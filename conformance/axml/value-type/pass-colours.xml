<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="key1" android:value="#1a3" />
        <meta-data android:name="key2" android:value="#81a3" />
        <meta-data android:name="key3" android:value="#12a4c6" />
        <meta-data android:name="key4" android:value="#8012a4c6" />
    </application>
</manifest>
