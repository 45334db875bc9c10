<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <label>Notes</label>
  </ui-application>
  <watch-application appid="org.example.face" exec="face">
    <label>Face</label>
    <icon>face.png</icon>
  </watch-application>
  <widget-application appid="org.example.tile" exec="tile">
    <label>Tile</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">2x2</support-size>
  </widget-application>
  <component-based-application appid="org.example.editor" exec="editor" type="capp">
    <frame-component id="editor">
      <label>Editor</label>
      <icon>editor.png</icon>
    </frame-component>
  </component-based-application>
</manifest>
