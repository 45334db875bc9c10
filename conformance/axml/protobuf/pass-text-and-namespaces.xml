<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app">
    <application android:label="Notes">
        <x:note xmlns:x="urn:example" x:kind="short">Remember</x:note>
    </application>
</manifest>
