<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="5.0"
  package="com.example.notes"
  version="2.8.5">
  <profile name="wearable"/>
  <ui-application
    appid="com.example.radio.tile"
    exec="Radio.dll"
    type="capp"
    multiple="false"
    nodisplay="true"
    taskmanage="true">
    <label>Step Counter</label>
    <icon>icon_small.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/edit"/>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <mime name="text/plain"/>
    </app-control>
    <app-control>
      <mime name="image/png"/>
      <mime name="example"/>
      <operation name="http://tizen.org/appcontrol/operation/multi_share"/>
    </app-control>
  </ui-application>
  <account>
    <account-provider appid="org.example.gza" multiple-accounts-support="true">
      <icon section="accountx">Größevjeocjf.PNG</icon>
      <label>Radio</label>
    </account-provider>
  </account>
  <privileges>
    <privilege>http://tizen.org/privilege/recorder</privilege>
    <privilege>http://tizen.org/privilege/contact.write</privilege>
    <privilege>http://tizen.org/privilege/account.write</privilege>
  </privileges>
</manifest>