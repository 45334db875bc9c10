<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <notes:service xmlns:notes="urn:example" />
    </application>
</manifest>
