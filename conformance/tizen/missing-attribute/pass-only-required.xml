<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <metadata key="theme"/>
  </ui-application>
  <watch-application appid="org.example.clock" exec="clock">
    <label>Notes</label>
    <icon>notes.png</icon>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
  <account>
    <account-provider appid="org.example.notes" multiple-accounts-support="false">
      <icon section="account">notes.png</icon>
      <label>Notes</label>
    </account-provider>
  </account>
</manifest>
