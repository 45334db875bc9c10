<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <package-verifier android:name="com.example.verifier" android:publicKey="AAAA" />
    <application />
</manifest>
