<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="style" android:resource="@android:style/Theme" />
        <meta-data android:name="colour" android:value="?android:attr/colorAccent" />
    </application>
</manifest>
