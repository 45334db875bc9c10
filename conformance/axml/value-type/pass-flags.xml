<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".One" android:configChanges="screenSize|mcc|orientation" />
        <activity android:name=".Two" android:windowSoftInputMode="adjustNothing|stateAlwaysHidden" />
        <activity android:name=".Three" android:windowSoftInputMode="stateHidden|adjustPan" />
        <activity android:name=".Four" android:configChanges="locale|locale" />
    </application>
</manifest>
