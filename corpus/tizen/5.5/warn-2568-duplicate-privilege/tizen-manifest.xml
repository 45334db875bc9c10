<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="5.5"
  package="org.example.weather"
  version="0.9.3">
  <profile name="mobile"/>
  <ui-application
    appid="org.example.E"
    exec="Notes.dll"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Weather</label>
    <icon>icon_large.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <mime name="text/html"/>
    </app-control>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/recorder</privilege>
    <privilege>http://tizen.org/privilege/recorder</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/location.gps">true</feature>
</manifest>
