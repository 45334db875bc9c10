<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application>
        <service android:name=".Sync" android:exported="true" tools:node="merge" />
    </application>
</manifest>
