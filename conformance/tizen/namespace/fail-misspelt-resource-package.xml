<manifest xmlns="http://tizen.org/ns/package" res-type="org.example.fonts" res-version="1.0.0" package="org.example.notes" version="1.0.0">
  <allowed-package id="*"/>
</manifest>
