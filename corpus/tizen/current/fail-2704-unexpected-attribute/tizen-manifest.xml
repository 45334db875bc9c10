<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.tizen.gallery"
  version="2.3.6"
  support-mode="Photo Viewer"
  api-version="8.0">
  <feature name="http://tizen.org/feature/watch_app" />
  <feature name="http://tizen.org/feature/screen.size.all">true</feature>
  <feature name="http://tizen.org/feature/location.gps" />
  <profile name="common" />
  <ui-application
    appid="org.tizen.gallery"
    exec="my app 4"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Weather</label>
    <icon>icon_large.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/xzv" />
      <mime name="text/vcard" />
      <mime name="text/html" />
    </app-control>
  </ui-application>
  <privileges unheard-of="true">
    <privilege>http://tizen.org/privilege/bluetooth</privilege>
    <privilege>http://tizen.org/privilege/notification</privilege>
  </privileges>
  <ui-application
    appid="org.tizen.vjkykda"
    exec="Notes.dll"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <permission />
  </ui-application>
</manifest>
