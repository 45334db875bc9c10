<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.example.kit">
    <application>
        <activity android:name=".Picker" android:exported="false" />
    </application>
</manifest>
