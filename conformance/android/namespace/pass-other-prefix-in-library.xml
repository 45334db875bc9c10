<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:a="http://schemas.android.com/apk/res/android">
    <uses-permission a:name="android.permission.INTERNET" />
</manifest>
