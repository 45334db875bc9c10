<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="com.example.notes"
  version="1.4.0"
  api-version="8.0">
  <widget-application appid="org.tizen.notes.tile" exec="radio">
    <label>Weather</label>
    <icon>gallery_small.png</icon>
    <support-size preview="設定mg.PNG">2x2</support-size>
  </widget-application>
  <ui-application
    appid="com.example.radio"
    exec="notes"
    type="dotnet-nui">
    <application-service/>
  </ui-application>
</manifest>
