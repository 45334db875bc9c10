<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <component-based-application appid="org.example.notes" exec="notes" type="capp">
    <frame-component id="">
      <label>Notes</label>
      <icon>notes.png</icon>
    </frame-component>
  </component-based-application>
</manifest>
