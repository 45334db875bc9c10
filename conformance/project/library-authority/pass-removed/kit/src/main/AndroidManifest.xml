<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <provider android:name=".Files" android:authorities="org.example.kit.files" tools:node="remove" />
    </application>
</manifest>
