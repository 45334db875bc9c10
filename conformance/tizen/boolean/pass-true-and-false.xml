<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp" multiple="true" nodisplay="true" taskmanage="false">
    <splash-screens>
      <splash-screen src="splash.png" type="img" orientation="portrait" indicator-display="false"/>
    </splash-screens>
  </ui-application>
  <watch-application appid="org.example.clock" exec="clock" ambient-support="false">
    <label>Notes</label>
    <icon>notes.png</icon>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile" main="false">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
  <component-based-application appid="org.example.parts" exec="parts" type="capp">
    <frame-component id="editor" icon-display="false">
      <label>Notes</label>
      <icon>notes.png</icon>
    </frame-component>
  </component-based-application>
  <account>
    <account-provider appid="org.example.notes" multiple-accounts-support="true">
      <icon section="account">notes.png</icon>
      <label>Notes</label>
    </account-provider>
  </account>
</manifest>
