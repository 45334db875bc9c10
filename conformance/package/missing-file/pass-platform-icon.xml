<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application android:icon="@android:drawable/sym_def_app_icon" />
</manifest>
