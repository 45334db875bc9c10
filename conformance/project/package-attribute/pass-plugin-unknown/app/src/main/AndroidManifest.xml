<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.example.notes">
</manifest>
