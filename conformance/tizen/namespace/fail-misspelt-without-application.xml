<manifest xmlns="http://tizen.org/ns/package" api-version="5.5" package="org.example.notes" version="1.0.0">
  <profile name="mobile"/>
</manifest>
