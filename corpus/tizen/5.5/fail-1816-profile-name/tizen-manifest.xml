<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="4.0"
  package="com.example.radio"
  version="1.5.8">
  <profile name="unlisted"/>
  <widget-application
    appid="com.example.weather.main"
    exec="steps">
    <label>Radio</label>
    <icon>appicon.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
  <privileges>
    <privilege>http://tizen.org/privilege/nfc</privilege>
  </privileges>
</manifest>
