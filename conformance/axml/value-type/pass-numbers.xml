<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="key1" android:value="-7" />
        <meta-data android:name="key2" android:value="2147483647" />
        <meta-data android:name="key3" android:value="0x1f" />
        <meta-data android:name="key4" android:value="0xffffffff" />
        <meta-data android:name="key5" android:value="1.50" />
        <meta-data android:name="key6" android:value="-0.25" />
        <meta-data android:name="key7" android:value="true" />
        <meta-data android:name="key8" android:value="false" />
    </application>
</manifest>
