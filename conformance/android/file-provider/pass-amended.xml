<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <provider android:name="androidx.core.content.FileProvider" android:authorities="org.example.files" android:exported="false" tools:replace="android:authorities" />
    </application>
</manifest>
