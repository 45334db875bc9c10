<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.tizen.steps"
  version="1.9.1"
  api-version="8.0">
  <profile name="common"/>
  <!-- two
lines -->
  <ui-application
    appid="org.tizen.radio"
    exec="radio"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>sample</label>
    <icon>appicon.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/zsw"/>
      <operation name="http://tizen.org/appcontrol/operation/share_text"/>
      <mime name="Photo Viewer"/>
    </app-control>
  </ui-application>
  <feature name="http://tizen.org/feature/location">true</feature>
</manifest>
