<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <meta-data android:name="org.example.KEY" android:value="2" />
    </application>
</manifest>
