<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="org.example.kit.Picker" android:exported="false" />
    </application>
</manifest>
