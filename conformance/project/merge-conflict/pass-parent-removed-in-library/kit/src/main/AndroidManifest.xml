<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <activity android:name=".Picker" tools:node="remove">
            <meta-data android:name="org.example.KEY" android:value="2" />
        </activity>
    </application>
</manifest>
