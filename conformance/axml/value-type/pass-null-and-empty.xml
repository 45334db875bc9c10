<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".One" android:label="@null" />
        <activity android:name=".Two" android:label="@empty" />
    </application>
</manifest>
