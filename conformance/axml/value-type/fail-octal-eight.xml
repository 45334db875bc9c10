<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <provider android:name=".Store1" android:authorities="com.example.store1" android:initOrder="\u00308" />
    </application>
</manifest>
