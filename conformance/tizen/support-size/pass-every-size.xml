<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <profile name="mobile"/>
  <widget-application appid="org.example.tile" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
    <widget-class classid="size4x1">
      <label>Notes</label>
      <icon>notes.png</icon>
      <support-size preview="preview.png">4x1</support-size>
    </widget-class>
    <widget-class classid="size4x2">
      <label>Notes</label>
      <icon>notes.png</icon>
      <support-size preview="preview.png">4x2</support-size>
    </widget-class>
    <widget-class classid="size4x3">
      <label>Notes</label>
      <icon>notes.png</icon>
      <support-size preview="preview.png">4x3</support-size>
    </widget-class>
    <widget-class classid="size4x4">
      <label>Notes</label>
      <icon>notes.png</icon>
      <support-size preview="preview.png">4x4</support-size>
    </widget-class>
  </widget-application>
</manifest>
