<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".Main1">
            <layout
                android:defaultWidth="0.123456dp"
                android:defaultHeight="12.345dp"
                android:minWidth="300.25dp"
                android:minHeight="70000.5dp" />
        </activity>
        <activity android:name=".Main2">
            <layout
                android:defaultWidth="8388607dp"
                android:defaultHeight="-12.5dp"
                android:minWidth="-300dp"
                android:minHeight="0dp" />
        </activity>
        <activity android:name=".Main3">
            <layout
                android:defaultWidth="300.001dp"
                android:defaultHeight="12.00001dp"
                android:minWidth="255.999dp"
                android:minHeight="65535.5dp" />
        </activity>
    </application>
</manifest>
