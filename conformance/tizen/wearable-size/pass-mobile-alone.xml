<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <profile name="mobile"/>
  <widget-application appid="org.example.tile" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">4x4</support-size>
  </widget-application>
</manifest>
