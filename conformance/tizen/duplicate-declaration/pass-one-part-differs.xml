<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <uri name="file"/>
    </app-control>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <uri name="http"/>
    </app-control>
    <datacontrol providerid="http://example.org/datacontrol/notes" access="ReadOnly" type="Sql"/>
    <datacontrol providerid="http://example.org/datacontrol/notes" access="ReadOnly" type="Map"/>
    <datacontrol providerid="http://example.org/datacontrol/tags" access="ReadOnly" type="Sql"/>
  </ui-application>
</manifest>
