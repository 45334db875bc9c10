<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".Main" android:persistableMode="@null" android:launchMode="@null" />
    </application>
</manifest>
