<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name=".Files" android:authorities="com.example.memo.files" />
    </application>
</manifest>
