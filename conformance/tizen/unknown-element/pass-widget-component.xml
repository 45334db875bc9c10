<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="6.5" package="org.example.notes" version="1.0.0">
  <component-based-application appid="org.example.parts" exec="parts" type="capp">
    <widget-component id="glance" main="true" setup-appid="org.example.setup" update-period="0" max-instance="0">
      <label>Notes</label>
      <icon>notes.png</icon>
      <support-size preview="preview.png">2x2</support-size>
    </widget-component>
  </component-based-application>
</manifest>
