<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="${base}.Home" />
    </application>
</manifest>
