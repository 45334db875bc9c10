<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="2.3.1" package="org.tizen.notes" version="1.5.1">
  <profile name="wearable"/>
  <ui-application appid="com.example.notes.tile" exec="radio" type="capp" multiple="false" nodisplay="false" taskmanage="true">
    <label>Notes</label>
    <icon>notes.png</icon>
  </ui-application>
  <ui-application appid="v" exec="gallery" type="capp" multiple="false" nodisplay="false">
    <label>Step Counter</label>
    <icon>icon.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/share_text"/>
      <uri name="http"/>
      <uri name="https"/>
      <mime name="application/vnd.tizen.contact"/>
    </app-control>
  </ui-application>
  <ui-application appid="org.tizen.gallery" exec="radio" type="capp" multiple="false" nodisplay="false" taskmanage="true">
    <label>Step Counter</label>
    <icon>a&amp;b.jpeg</icon>
  </ui-application>
  <service-application appid="vx.lngunjm" exec="hucwof" type="capp" auto-restart="false" taskmanage="false">
    <label>שלום: नमस्ते</label>
    <icon>radio_small.png</icon>
  </service-application>
  <privileges>
    <privilege name="true">http://tizen.org/privilege/bluetooth</privilege>
    <privilege>http://tizen.org/privilege/packagemanager.info</privilege>
    <privilege>http://tizen.org/privilege/widget.viewer</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/fmradio">true</feature>
  <feature name="http://tizen.org/feature/usb.host">true</feature>
  <feature name="http://tizen.org/feature/screen.size.all">true</feature>
</manifest>
