<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".Main" android:uiOptions="5" />
    </application>
</manifest>
