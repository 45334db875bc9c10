<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app" split="config.en">
    <application android:hasCode="false"/>
    <uses-sdk android:minSdkVersion="24"/>
</manifest>
