<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="dotnet-nui"/>
  <service-application appid="org.example.sync" exec="sync" type="dotnet"/>
  <watch-application appid="org.example.clock" exec="clock" type="dotnet-inhouse">
    <label>Notes</label>
    <icon>notes.png</icon>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile" type="jsapp">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
</manifest>
