<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="2.3.1" package="org.example.notes" version="1.0.0">
  <watch-application appid="org.example.face" exec="face">
    <label>Notes</label>
    <icon>notes.png</icon>
    <background-category value="media"/>
  </watch-application>
</manifest>
