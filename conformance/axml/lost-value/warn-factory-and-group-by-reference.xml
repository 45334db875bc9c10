<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <permission android:name="com.example.app.READ" android:permissionGroup="@string/group" />
    <application android:appComponentFactory="@string/factory" />
</manifest>
