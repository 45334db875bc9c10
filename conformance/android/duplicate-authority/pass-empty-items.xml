<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <provider android:name=".Notes" android:authorities="org.example.notes;" />
        <provider android:name=".Tags" android:authorities="org.example.tags;" />
    </application>
</manifest>
