<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.tizen.gallery"
  version="2.4.6"
  api-version="8.0">
  <profile name="wearable"/>
  <ui-application
    appid="org.example.steps"
    exec="radio"
    type="jsapp"
    multiple="false"
    nodisplay="false"
    taskmanage="false">
    <label>Notes</label>
    <icon>radio_small.png</icon>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/datasharing</privilege>
    <privilege>http://tizen.org/privilege/healthinfo</privilege>
    <privilege>http://tizen.org/privilege/mediastorage</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/location">true</feature>
</manifest>
