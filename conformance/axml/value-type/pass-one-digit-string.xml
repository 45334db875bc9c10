<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <meta-data android:name="digit" android:value="\u0037" />
    </application>
</manifest>
