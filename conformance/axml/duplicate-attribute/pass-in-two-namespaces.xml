<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" xmlns:x="urn:example" x:package="org.example.other">
    <application />
</manifest>
