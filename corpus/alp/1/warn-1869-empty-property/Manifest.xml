<?xml version="1.0" encoding="utf-8"?>
<manifest
  name="com.example.memo">
  <extractor>
    <extractorlib />
  </extractor>
  <supplemental_for>
    <extension>mp3</extension>
    <mimetype>audio/x-wav</mimetype>
  </supplemental_for>
</manifest>
