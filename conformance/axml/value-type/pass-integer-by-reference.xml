<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:revisionCode="@integer/revision">
    <application>
        <activity android:name=".Main" android:launchMode="@integer/mode" />
    </application>
</manifest>
