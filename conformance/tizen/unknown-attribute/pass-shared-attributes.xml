<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <service-application appid="org.example.sync" exec="sync" type="capp" nodisplay="true" api-version="13" splash-screen-display="true"/>
  <watch-application appid="org.example.clock" exec="clock" type="dotnet" splash-screen-display="true">
    <label>Notes</label>
    <icon>notes.png</icon>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile" type="dotnet" launch_mode="single" multiple="false" nodisplay="false" taskmanage="true" hw-acceleration="on">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
  <component-based-application appid="org.example.parts" exec="parts" type="capp" nodisplay="false" multiple="false">
    <app-control id="view">
      <operation name="http://tizen.org/appcontrol/operation/view"/>
    </app-control>
    <service-component id="indexer" launch_mode="caller" icon-display="false" taskmanage="true">
      <label>Notes</label>
      <icon>notes.png</icon>
    </service-component>
  </component-based-application>
</manifest>
