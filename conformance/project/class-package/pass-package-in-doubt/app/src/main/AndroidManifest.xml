<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.example.memo">
    <application>
        <activity android:name=".Home" />
    </application>
</manifest>
