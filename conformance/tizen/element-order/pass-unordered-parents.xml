<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <app-control>
      <mime name="text/plain"/>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
    </app-control>
  </ui-application>
  <watch-application appid="org.example.clock" exec="clock">
    <icon>notes.png</icon>
    <label>Notes</label>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile">
    <widget-class classid="small">
      <label>Notes</label>
      <icon>notes.png</icon>
      <support-size preview="preview.png">2x2</support-size>
    </widget-class>
    <support-size preview="preview.png">2x2</support-size>
    <icon>notes.png</icon>
    <label>Notes</label>
  </widget-application>
  <component-based-application appid="org.example.parts" exec="parts" type="capp">
    <frame-component id="editor">
      <icon>notes.png</icon>
      <label>Notes</label>
    </frame-component>
  </component-based-application>
  <shortcut-list>
    <shortcut appid="org.example.notes">
      <label>Notes</label>
      <icon>notes.png</icon>
    </shortcut>
  </shortcut-list>
  <account>
    <account-provider appid="org.example.notes" multiple-accounts-support="false">
      <label>Notes</label>
      <icon section="account">notes.png</icon>
    </account-provider>
  </account>
</manifest>
