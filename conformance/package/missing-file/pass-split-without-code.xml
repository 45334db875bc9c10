<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" split="config.de">
    <application />
</manifest>
