<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application android:debuggable="false"
        android:multiArch="false"
        android:extractNativeLibs="false"
        android:useEmbeddedDex="false"
        android:use32bitAbi="false" />
</manifest>
