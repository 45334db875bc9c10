<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <overlay android:targetPackage="com.example.other" />
    <application />
</manifest>
