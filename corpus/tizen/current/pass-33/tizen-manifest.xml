<manifest xmlns="http://tizen.org/ns/packages" package="com.example.radio" version="3.7.9" storeclient-id="example" api-version="12">
  <profile name="tv" />
  <ui-application appid="org.tizen.radio.sync" exec="gallery" type="capp" multiple="false" nodisplay="false" taskmanage="true" process-pool="false" recentimage="example" permission-type="Radio">
    <label>Notes</label>
    <icon>notes_small.png</icon>
    <datacontrol providerid="http://example.org/datacontrol/provider/notes" access="WriteOnly" type="Sql">
      <privilege>http://tizen.org/privilege/recorder</privilege>
    </datacontrol>
    <datacontrol providerid="http://example.org/datacontrol/provider/notes" access="ReadOnly" type="Map">
      <privilege>http://tizen.org/privilege/download</privilege>
      <privilege>http://tizen.org/privilege/mediastorage</privilege>
      <privilege>http://tizen.org/privilege/bluetooth</privilege>
    </datacontrol>
    <datacontrol providerid="http://example.org/datacontrol/provider/radio" access="ReadOnly" type="Sql" />
    <application-service>
      <operation name="app:xip" />
      <operation name="http://tizen.org/appcontrol/operation/pick" />
      <uri name="sample&quot;café 設定" />
      <uri name="http" />
      <uri name="main" />
      <mime name="text/html" />
      <mime name="example" />
      <privilege>http://tizen.org/privilege/haptic</privilege>
    </application-service>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/pick" />
      <operation name="http://tizen.org/appcontrol/operation/pick" />
      <uri name="https" />
      <mime name="image/*" />
      <subapp name="sample" />
      <subapp name="sample" />
      <subapp name="Notes" />
      <privilege>http://tizen.org/privilege/mediastorage</privilege>
      <privilege>http://tizen.org/privilege/bluetooth</privilege>
    </application-service>
    <application-service>
      <mime name="application/pdf" />
      <uri name="example" />
      <subapp name="example" />
      <mime name="image/*" />
      <uri name="file" />
      <privilege>http://tizen.org/privilege/download</privilege>
      <privilege>http://tizen.org/privilege/nfc</privilege>
      <privilege>http://tizen.org/privilege/account.write</privilege>
      <operation name="http://tizen.org/appcontrol/operation/add" />
    </application-service>
  </ui-application>
  <ui-application appid="5by3YZW" exec="weather" type="dotnet" multiple="false" nodisplay="false" taskmanage="true" component-type="Notes">
    <label>Weather</label>
    <icon>radio_large.png</icon>
    <app-control id="org.example.gallery">
      <operation name="app:js" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <uri name="file" />
      <mime name="example" />
      <privilege>http://tizen.org/privilege/camera</privilege>
    </app-control>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/add" />
      <mime name="application/pdf" />
      <privilege>http://tizen.org/privilege/healthinfo</privilege>
    </application-service>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/network.profile</privilege>
    <privilege>http://tizen.org/privilege/nfc</privilege>
    <appdefined-privilege license="example">http://org.example.notes/appdefined/tw.read</appdefined-privilege>
  </privileges>
  <feature name="http://tizen.org/feature/location" />
  <label xml:lang="pt-br">Gallery</label>
  <label>Weather</label>
  <notifications />
</manifest>
