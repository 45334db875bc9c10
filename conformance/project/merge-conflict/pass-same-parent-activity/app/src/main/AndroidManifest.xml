<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="org.example.kit.Picker" android:parentActivityName="org.example.kit.Home" />
    </application>
</manifest>
