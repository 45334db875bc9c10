<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.tizen.irwhv"
  version="2.5.9"
  preload="false"
  api-version="4">
  <profile name="mobile" />
  <ui-application
    appid="org.tizen.radio"
    exec="steps"
    type="capp"
    multiple="true"
    nodisplay="true"
    taskmanage="false"
    permission-type="main">
    <label>Gallery</label>
    <icon>appicon.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/multi_share" />
      <mime name="video/mp4" />
    </app-control>
  </ui-application>
  <ui-application
    appid="org.example.itfido"
    exec="weather"
    type="dotnet"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <icon>radio_small.png</icon>
    <label>Radio</label>
    <!-- <unclosed attribute='x' & -->
    <app-control>
      <mime name="audio/mpeg" />
      <mime name="image/*" />
      <operation name="http://tizen.org/appcontrol/operation/pick" />
      <mime name="application/vnd.tizen.contact" />
    </app-control>
  </ui-application>
  <watch-application appid="org.example.gallery.main" exec="steps">
    <label>Radio</label>
    <icon>icon.png</icon>
    <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="false" />
    <metadata key="theme" value="false" />
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true" />
  </watch-application>
  <!-- a comment -->
  <privileges>
    <privilege>http://tizen.org/privilege/healthinfo</privilege>
    <privilege>http://tizen.org/privilege/volume.set</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/network.wifi" />
  <feature name="http://tizen.org/feature/location">true</feature>
  <widget-application appid="org.example.gallery.editor" exec="Radio.dll">
    <label>Gallery</label>
    <icon>radio.png</icon>
    <support-size>4x6</support-size>
  </widget-application>
</manifest>
<!--]]> - -->
