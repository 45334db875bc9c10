<?xml version="1.0" encoding="ISO-8859-1"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application exec="Notes" appid="org.example.notes" type="capp">
  </ui-application>
</manifest>
