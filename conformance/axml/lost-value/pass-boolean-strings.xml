<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <service android:name=".Sync1" android:exported="1" />
        <service android:name=".Sync2" android:exported="\u0054RUE" />
        <service android:name=".Sync3" android:exported="0" />
        <service android:name=".Sync4" android:exported="\u0046alse" />
    </application>
</manifest>
