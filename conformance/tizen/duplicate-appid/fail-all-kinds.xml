<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp"/>
  <service-application appid="org.example.notes" exec="sync" type="capp"/>
  <watch-application appid="org.example.notes" exec="clock">
    <label>Notes</label>
    <icon>notes.png</icon>
  </watch-application>
  <widget-application appid="org.example.notes" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
  <component-based-application appid="org.example.notes" exec="parts" type="capp">
    <frame-component id="editor">
      <label>Notes</label>
      <icon>notes.png</icon>
    </frame-component>
  </component-based-application>
</manifest>
