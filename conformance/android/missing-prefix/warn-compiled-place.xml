<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application label="Notes" />
</manifest>
