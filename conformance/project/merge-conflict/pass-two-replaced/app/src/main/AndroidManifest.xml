<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application android:allowBackup="false" android:label="Notes" tools:replace="android:label, android:allowBackup" />
</manifest>
