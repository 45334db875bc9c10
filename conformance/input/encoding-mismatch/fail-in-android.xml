<?xml version="1.0" encoding="ISO-8859-1"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes">
  <application android:label="Notes">
  </application>
</manifest>
