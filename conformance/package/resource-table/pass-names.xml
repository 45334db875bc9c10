<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application android:label="@string/title" android:description="@string/about" android:theme="@style/Plain" />
</manifest>
