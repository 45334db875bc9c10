<?xml version="1.0" encoding="utf-8"?>
<manifest name="com.example.notes">
  <notes>
    <text>Notes</text>
  </notes>
</manifest>
