<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" split="extras">
    <application />
</manifest>
