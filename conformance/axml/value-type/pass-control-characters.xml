<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application android:label="a\u0001b\tc\nd\uffffe\\f" />
</manifest>
