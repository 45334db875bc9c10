<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <permission android:name="org.example.notes.READ" android:protectionLevel="signature" />
</manifest>
