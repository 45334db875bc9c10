<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="key1" android:value="\u00307" />
        <meta-data android:name="key2" android:value="\u0074rue" />
        <meta-data android:name="key3" android:value="\@string/title" />
        <meta-data android:name="key4" android:value="\?attr/title" />
    </application>
</manifest>
