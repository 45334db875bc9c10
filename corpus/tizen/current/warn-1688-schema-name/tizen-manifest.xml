<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" package="org.example.gallery" version="2.6.5" api-version="4" size="">
  <profile name="tv"/>
  <ui-application appid="org.tizen.gallery.main" exec="weather" type="capp" multiple="false" nodisplay="false" taskmanage="true">
    <label>Photo Viewer</label>
    <icon>icon.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <operation name="http://tizen.org/appcontrol/operation/share"/>
      <operation name="https://例.example/?a&amp;vnpu"/>
      <privilege>http://tizen.org/privilege/contact.write</privilege>
      <privilege>http://tizen.org/privilege/internet</privilege>
    </app-control>
  </ui-application>
  <ui-application appid="a" exec="gallery" type="dotnet" multiple="false" nodisplay="false" taskmanage="true">
    <label>Radio</label>
    <icon>icon.png</icon>
    <app-control>
      <operation name="app:gzdsua"/>
      <operation name="http://tizen.org/appcontrol/operation/dial"/>
      <operation name="http://tizen.org/appcontrol/operation/pick"/>
      <mime name="image/*"/>
      <privilege>http://tizen.org/privilege/volume.set</privilege>
    </app-control>
    <background-category value="system"/>
    <background-category value="system"/>
    <complication/>
    <complication/>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/network.get</privilege>
    <privilege>http://tizen.org/privilege/download</privilege>
    <privilege>http://tizen.org/privilege/shortcut</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/sensor.barometer">true</feature>
</manifest>
