<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
    <application>
        <activity android:name=".Main" />
        <activity-alias android:name=".Start" android:targetActivity=".Main">
            <meta-data android:name="flutterEmbedding" android:value="key" />
        </activity-alias>
        <service android:name=".Messages">
            <meta-data android:name="com.google.firebase.messaging.default_notification_channel_id" android:value="key" />
        </service>
        <receiver android:name=".Listener">
            <meta-data android:name="com.facebook.sdk.ClientToken" android:value="key" />
        </receiver>
        <provider android:name=".Notes" android:authorities="com.example.app.notes">
            <meta-data android:name="com.google.android.gms.games.APP_ID" android:value="key" />
        </provider>
    </application>
</manifest>
