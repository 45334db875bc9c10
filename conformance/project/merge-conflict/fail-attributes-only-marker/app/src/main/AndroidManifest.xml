<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <meta-data android:name="org.example.KEY" android:value="1" tools:node="mergeOnlyAttributes" />
    </application>
</manifest>
