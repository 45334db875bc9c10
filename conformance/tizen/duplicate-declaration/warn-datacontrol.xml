<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <datacontrol providerid="http://example.org/datacontrol/notes" access="ReadOnly" type="Sql"/>
    <datacontrol providerid="http://example.org/datacontrol/notes" access="ReadOnly" type="Sql"/>
  </ui-application>
</manifest>
