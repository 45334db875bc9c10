<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application>
        <provider android:name=".Store1" android:authorities="com.example.store1" android:initOrder="\u002d15" />
        <provider android:name=".Store2" android:authorities="com.example.store2" android:initOrder="\u003017" />
        <provider android:name=".Store3" android:authorities="com.example.store3" android:initOrder="\u0030x1f" />
        <provider android:name=".Store4" android:authorities="com.example.store4" android:initOrder="0X1F" />
        <provider android:name=".Store5" android:authorities="com.example.store5" android:initOrder="#1f" />
        <provider android:name=".Store6" android:authorities="com.example.store6" android:initOrder="-#1f" />
    </application>
</manifest>
