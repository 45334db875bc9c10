<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <profile name="wearable"/>
  <widget-application appid="org.example.tile" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">3x3</support-size>
  </widget-application>
</manifest>
