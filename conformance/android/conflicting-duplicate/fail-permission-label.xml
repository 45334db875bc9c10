<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <permission android:name="org.example.READ" android:label="Read" />
    <permission android:name="org.example.READ" android:label="View" />
</manifest>
