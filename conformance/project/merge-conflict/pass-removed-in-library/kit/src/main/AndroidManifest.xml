<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <meta-data android:name="org.example.KEY" android:value="2" tools:node="remove" />
    </application>
</manifest>
