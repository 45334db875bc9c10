<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <activity android:name="org.example.kit.Picker" tools:node="mergeOnlyAttributes">
            <meta-data android:name="org.example.KEY" android:value="1" />
        </activity>
    </application>
</manifest>
