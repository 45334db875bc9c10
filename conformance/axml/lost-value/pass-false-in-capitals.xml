<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <service android:name=".One" android:exported="\u0046alse" />
        <service android:name=".Two" android:exported="\u0046ALSE" />
    </application>
</manifest>
