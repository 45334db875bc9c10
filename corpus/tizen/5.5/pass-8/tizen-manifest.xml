<?xml version="1.0" encoding="UTF-8"?>
<!-- <unclosed attribute='x' & -->
<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="2.4"
  package="org.example.weather"
  version="2.6.9">
  <profile name="mobile"/>
  <ui-application
    appid="org.tizen.gallery.sync"
    exec="gallery"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Radio</label>
    <icon>設定lo.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <mime name="Radio"/>
    </app-control>
  </ui-application>
  <ui-application
    appid="org.tizen.gallery.tile"
    exec="/usr/bin/b"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="true"/>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/appmanager.launch</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/camera">true</feature>
</manifest>
