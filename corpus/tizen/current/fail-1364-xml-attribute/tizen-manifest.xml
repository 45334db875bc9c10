<?xml version="1.0" encoding="UTF-8"?>
<!-- a comment -->
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.example.gallery"
  version="255.0.011"
  res-version="2.6.5"
  support-disable="false"
  backend-installer="main"
  support-reset="Photo Viewer"
  res-type="example">
  <privileges>
    <privilege>http://tizen.org/privilege/bluetooth</privilege>
    <privilege>http://tizen.org/privilege/display</privilege>
  </privileges>
  <ui-application
    appid="org.tizen.gallery.editor"
    exec="notes"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>sample</label>
    <icon>appicon_small.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/share"/>
      <subapp name="Photo Viewer"/>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <subapp name="Radio"/>
      <mime name="application/vnd.tizen.contact"/>
      <operation name="http://tizen.org/appcontrol/operation/pick"/>
    </app-control>
    <category name="http://tizen.org/category/wearable_clock"/>
    <category name="http://tizen.org/category/ime"/>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/edit"/>
      <uri name="file"/>
      <uri name="file"/>
      <uri name="https"/>
      <mime name="audio/mpeg"/>
      <subapp name="Größe: Größe &lt; 設定"/>
      <subapp name="Photo Viewer"/>
      <privilege>http://tizen.org/privilege/network.get</privilege>
    </application-service>
    <permission type="Photo Viewer"/>
    <splash-screens>
      <splash-screen
        src="splash.png"
        type="img"
        orientation="landscape"
        indicator-display="true"
        app-control-operation="http://tizen.org/appcontrol/operation/share"
        color-depth="24"/>
      <splash-screen
        src="splash_wide.jpg"
        type="img"
        orientation="portrait"
        indicator-display="false"/>
    </splash-screens>
  </ui-application>
  <author email="an.vidnoqo@example.org<">example</author>
  <ime-application
    appid="com.example.gallery"
    exec="keyboard"
    type="dotnet"
    nodisplay="0">
    <icon
      xml:lang="es-es"
      resolution="sample">radio.png</icon>
    <icon
      section="Radio"
      dpi="ldpi"
      resolution="Привет&#10;Größe">radio.png</icon>
    <icon
      section="Photo Viewer"
      dpi="hdpi"
      resolution="sample">appicon_large.png</icon>
  </ime-application>
  <notifications/>
  <feature name="http://tizen.org/feature/location.gps"/>
  <livebox/>
  <ime-application
    appid="ynt.txzrjhop"
    exec="keyboard"
    type="dotnet"
    multiple="0"
    nodisplay="1">
    <label>Radio</label>
    <label xml:lang="pt-br">Gallery</label>
  </ime-application>
</manifest>
