<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <activity android:name=".Main1">
            <layout
                android:defaultWidth="1px"
                android:defaultHeight="2dp"
                android:minWidth="3dip"
                android:minHeight="4sp" />
        </activity>
        <activity android:name=".Main2">
            <layout
                android:defaultWidth="5pt"
                android:defaultHeight="6in"
                android:minWidth="7mm" />
        </activity>
    </application>
</manifest>
