<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <activity android:name="org.example.kit.Home" tools:node="remove" />
    </application>
</manifest>
