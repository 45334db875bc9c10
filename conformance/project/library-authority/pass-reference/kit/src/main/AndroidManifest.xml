<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name=".Files" android:authorities="@string/authority" />
    </application>
</manifest>
