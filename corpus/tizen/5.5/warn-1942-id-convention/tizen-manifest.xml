<?xml version="1.0" encoding="UTF-8"?>
<!-- two
lines -->
<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="9.9.7"
  package="org.tizen.gallery"
  version="2.8.4">
  <service-application
    appid="org.example.café"
    exec="gallery"
    type="capp"/>
  <component-based-application
    appid="com.example.notes"
    exec="notes"
    type="capp">
    <frame-component id="editor">
      <label>Weather</label>
      <icon>a&amp;boylmrne.png</icon>
    </frame-component>
  </component-based-application>
</manifest>