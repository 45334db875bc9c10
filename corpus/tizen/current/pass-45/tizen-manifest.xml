<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.example.xfi"
  version="1.9.6"
  support-reset="Photo Viewer"
  size="1024"
  api-version="6">
  <profile
    name="common" />
  <ui-application
    appid="com.example.steps"
    exec="D2N"
    type="dotnet"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Notes</label>
    <icon>gallery.png</icon>
    <app-control>
      <operation
        name="http://tizen.org/appcontrol/operation/share" />
      <operation
        name="http://tizen.org/appcontrol/operation/add" />
      <mime
        name="application/vnd.tizen.contact" />
    </app-control>
  </ui-application>
  <feature
    name="http://tizen.org/feature/location.gps" />
</manifest>
