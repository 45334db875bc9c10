<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.2.3">
  <ui-application appid="org.example.notes.main" exec="main" type="capp">
    <label xml:lang="de-de">Notizen</label>
    <label>Notes</label>
  </ui-application>
</manifest>
