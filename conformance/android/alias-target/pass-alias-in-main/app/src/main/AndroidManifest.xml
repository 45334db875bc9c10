<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name=".Home" />
        <activity-alias android:name=".Start" android:targetActivity=".Home" />
    </application>
</manifest>
