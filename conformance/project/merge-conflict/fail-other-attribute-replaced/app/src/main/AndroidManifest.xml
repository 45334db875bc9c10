<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <application android:allowBackup="false" android:largeHeap="false" tools:replace="android:largeHeap" />
</manifest>
