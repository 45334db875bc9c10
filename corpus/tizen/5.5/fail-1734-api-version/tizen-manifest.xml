<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5,5" package="org.tizen.notes" version="3.8.4">
  <profile name="wearable" />
  <ui-application appid="org.tizen.cVMqVHdB" exec="notes" type="capp" launch_mode="caller" multiple="true" nodisplay="false" taskmanage="true">
    <label>Step Counter</label>
    <icon>appicon_small.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/share_text" />
      <operation name="http://tizen.org/appcontrol/operation/view" />
      <mime name="main" />
    </app-control>
  </ui-application>
  <ui-application appid="org.example.gallery" exec="steps" type="capp" multiple="false" nodisplay="false" taskmanage="true">
    <label>Radio</label>
    <icon>radio.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/multi_share" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <operation name="http://tizen.org/appcontrol/operation/compose" />
      <mime name="example" />
    </app-control>
  </ui-application>
  <ui-application appid="com.example.radio" exec="Runner.dll" type="capp" multiple="false" nodisplay="false" taskmanage="true" />
  <privileges>
    <privilege>http://tizen.org/privilege/internet</privilege>
    <privilege>http://tizen.org/privilege/network.profile</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/network.wifi">true</feature>
</manifest>
