<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <category name="http://tizen.org/category/ime"/>
    <permission type="signature"/>
    <image section="setting">large.png</image>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <subapp name="org.example.viewer"/>
    </application-service>
    <eventsystem eventid="battery" on-event-launch="true"/>
  </ui-application>
  <watch-application appid="org.example.clock" exec="clock">
    <label>Notes</label>
    <icon>notes.png</icon>
    <metadata key="theme" value="dark"/>
    <splash-screens/>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
    <metadata key="theme" value="dark"/>
  </widget-application>
</manifest>
