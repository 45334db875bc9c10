<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <widget-application appid="org.example.tile" exec="tile">
    <label>Notes</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">x2</support-size>
  </widget-application>
</manifest>
