<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".Main1">
            <layout
                android:defaultWidth="50%"
                android:defaultHeight="33.3%p" />
        </activity>
        <activity android:name=".Main2">
            <layout
                android:defaultWidth="250%"
                android:defaultHeight="-25%" />
        </activity>
    </application>
</manifest>
