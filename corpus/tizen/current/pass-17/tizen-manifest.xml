<?xml version="1.0" encoding="utf-8"?>
<!-- a comment -->
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="com.example.radio"
  type="rpm"
  version="1.8.5"
  res-type="Größe &amp; नमस्ते #a🙂z"
  support-disable="1"
  preload="1"
  size="1024"
  res-version="3.4.9">
  <profile name="mobile"/>
  <ui-application
    appid="org.example.weather.sync"
    exec="notes"
    type="dotnet"
    multiple="false"
    nodisplay="true"
    taskmanage="true"
    auto-restart="true"
    recentimage="example"
    categories="tools">
    <label>Gallery</label>
    <icon>appicon.png</icon>
    <app-control>
      <mime name="Radio"/>
      <uri name="Notes"/>
      <uri name="https"/>
      <mime name="application/vnd.tizen.contact"/>
      <operation name="http://tizen.org/appcontrol/operation/dial"/>
      <operation name="http://tizen.org/appcontrol/operation/share_text"/>
      <uri name="tel"/>
    </app-control>
    <background-category value="media"/>
    <category name="http://tizen.org/category/homeapp"/>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/multi_share"/>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <uri name="tel"/>
      <mime name="video/mp4"/>
      <mime name="audio/mpeg"/>
      <subapp name="sample"/>
      <subapp name="main"/>
    </application-service>
  </ui-application>
  <privileges/>
  <feature name="http://tizen.org/feature/camera"/>
  <feature name="http://tizen.org/feature/screen.size.normal">true</feature>
  <metadata
    key="build-type"
    value="sample"/>
  <metadata
    key="theme"
    value="dark"/>
  <trust-anchor/>
  <trust-anchor/>
</manifest>