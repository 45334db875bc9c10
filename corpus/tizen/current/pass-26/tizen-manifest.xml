<?xml version="1.0" encoding="utf-8"?>
<!-- two
lines -->
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.example.gallery"
  version="1.4.0"
  api-version="7.0">
  <profile name="iot-headless" />
  <ui-application
    appid="org.example.steps"
    exec="notes"
    type="dotnet"
    multiple="false"
    nodisplay="false"
    taskmanage="true"
    extraid="Radio&#10;नमस्ते">
    <label>Weather</label>
    <icon>gallery.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/add" />
      <operation name="http://tizen.org/appcontrol/operation/share" />
      <mime name="image/*" />
      <mime name="Photo Viewer" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
    </app-control>
  </ui-application>
  <ui-application
    appid="org.tizen.radio"
    exec="kowgsywz"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="false">
    <label>Notes</label>
    <icon>appicon_small.png</icon>
    <!--]]> - -->
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <mime name="sample" />
      <mime name="*/*" />
    </app-control>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/alarm.set</privilege>
    <privilege>http://tizen.org/privilege/appmanager.launch</privilege>
    <privilege>http://tizen.org/privilege/content.write</privilege>
    <appdefined-privilege>http://org.example.notes/appdefined/u.read</appdefined-privilege>
    <appdefined-privilege>http://org.example.notes/appdefined/kkauh.write</appdefined-privilege>
  </privileges>
  <feature name="http://tizen.org/feature/network.wifi" />
  <feature name="http://tizen.org/feature/usb.host">true</feature>
  <!-- <unclosed attribute='x' & -->
  <feature name="http://tizen.org/feature/sensor.heart_rate_monitor" />
  <trust-anchor />
</manifest>
