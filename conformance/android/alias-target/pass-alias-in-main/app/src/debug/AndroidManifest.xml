<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity-alias android:name=".Debug" android:targetActivity=".Start" />
    </application>
</manifest>
