<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="9.0"
  package="com.example.notes"
  version="0.6.5"
  res-type="Notes"
  nodisplay-setting="true"
  preload="1"
  mother-package="0"
  res-version="0.8.8">
  <profile name="wearable" />
  <ui-application
    appid="org.tizen.weather.tile"
    exec="weather"
    type="dotnet"
    hw-acceleration="off"
    multiple="false"
    nodisplay="false"
    taskmanage="true"
    effectimage-type="Notes">
    <label>Weather</label>
    <icon>radio_small.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/dial" />
      <uri name="https" />
      <mime name="text/plain" />
      <subapp name="sample" />
      <subapp name="main" />
    </app-control>
    <background-category value="iot-communication">/&gt;</background-category>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/compose" />
      <operation name="http://tizen.org/appcontrol/operation/compose" />
      <uri name="file" />
      <mime name="main" />
      <privilege>http://tizen.org/privilege/network.set</privilege>
      <privilege>http://tizen.org/privilege/content.write</privilege>
    </application-service>
    <permission type="Notes" />
    <permission />
    <complication>
      <somethingElse />
    </complication>
  </ui-application>
  <ui-application
    appid="a"
    exec="steps"
    type="capp"
    multiple="false"
    nodisplay="false"
    auto-restart="1"
    on-boot="1"
    guestmode-visibility="sample"
    portrait-effectimage="icon.png"
    landscape-effectimage="icon.png">
    <label>Step Counter</label>
    <icon>appicon_small.png</icon>
    <icon xml:lang="ko-kr" section="main">gallery_small.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/compose" />
      <mime name="Radio" />
      <uri name="http" />
      <mime name="*/*" />
    </app-control>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <mime name="application/pdf" />
      <mime name="video/mp4" />
      <mime name="audio/mpeg" />
      <subapp name="Notes" />
      <privilege>http://tizen.org/privilege/telephony</privilege>
      <privilege>http://tizen.org/privilege/mediastorage</privilege>
      <privilege>http://tizen.org/privilege/notification</privilege>
      <!-- a comment -->
    </app-control>
    <permission type="Radio" />
    <permission />
    <permission />
    <splash-screens />
    <splash-screens />
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/alarm.get</privilege>
    <privilege>http://tizen.org/privilege/alarm.set</privilege>
    <privilege>http://tizen.org/privilege/mediastorage</privilege>
    <appdefined-privilege license="x&#13;&#10;a🙂z #sample">http://org.example.notes/appdefined/kfmmdzmv</appdefined-privilege>
  </privileges>
  <feature name="http://tizen.org/feature/vendor.i">true</feature>
  <feature name="http://tizen.org/feature/watch_app">true</feature>
  <label>Weather</label>
  <icon xml:lang="zh-cn" section="Notes">radio_large.png</icon>
  <compatibility />
  <compatibility />
  <watchface />
  <watchface />
  <watchface />
  <widget>
    <unheard-of />
  </widget>
  <dynamicbox />
  <dynamicbox />
  <!-- <unclosed attribute='x' & -->
</manifest>
