<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="key1" android:value="0X10" />
        <meta-data android:name="key2" android:value="-0x10" />
        <meta-data android:name="key3" android:value="0x1.8p3" />
        <meta-data android:name="key4" android:value="0x.4" />
        <meta-data android:name="key5" android:value="0x1.28" />
        <meta-data android:name="key6" android:value="0x3p-1" />
        <meta-data android:name="key7" android:value="0x" />
    </application>
</manifest>
