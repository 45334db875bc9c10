<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <!--suppress AllowBackup, AndroidLintProtectedPermissions -->
    <uses-permission android:name="android.permission.INSTALL_PACKAGES" />
</manifest>
