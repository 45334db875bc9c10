<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.example.weather"
  version="0.9.6"
  api-version="2.4">
  <profile name="common" />
  <ui-application
    appid="com.example.radio.tile"
    exec="weather"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Radio</label>
    <icon>radio_small.png</icon>
    <app-control>
      <mime name="video/mp4" />
      <operation name="app:lnrr" />
    </app-control>
  </ui-application>
  <ui-application
    appid="org.tizen.steps.main"
    exec="gallery"
    type="dotnet"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Weather</label>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/pick" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <operation name="http://tizen.org/appcontrol/operation/dial" />
      <mime name="text/plain" />
    </app-control>
    <icon>gallery_small.png</icon>
  </ui-application>
  <ui-application
    appid="org.tizen.radio"
    exec="notes"
    type="dotnet"
    nodisplay="false"
    taskmanage="true">
    <!--]]> - -->
    <label>Photo Viewer</label>
    <app-control>
      <mime name="video/mp4" />
      <operation name="app:nsxmbwzm" />
      <mime name="text/plain" />
    </app-control>
    <icon>notes_small.png</icon>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/datasharing</privilege>
    <privilege>http://tizen.org/privilege/push</privilege>
    <privilege>http://tizen.org/privilege/internet</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/screen.size.normal">true</feature>
  <feature name="http://tizen.org/feature/screen.size.all" />
  <ime />
  <ime />
  <component-based-application
    appid="org.tizen.gbwpkrbs"
    exec="notes"
    type="capp" />
</manifest>
