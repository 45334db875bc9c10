<manifest
  xmlns="http://tizen.org/ns/packages"
  package="com.example.radio"
  version="2.2.3"
  api-version="6">
  <profile name="common" />
  <ui-application
    appid="org.example.steps"
    exec="notes"
    type="dotnet"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>main</label>
    <icon>notes_small.png</icon>
    <app-control>
      <mime name="video/mp4" />
      <mime name="application/vnd.tizen.contact" />
      <mime name="main" />
      <operation name="http://tizen.org/appcontrol/operation/compose" />
    </app-control>
  </ui-application>
  <!--]]> - -->
  <privileges>
    <privilege>http://tizen.org/privilege/notification</privilege>
    <!-- <unclosed attribute='x' & -->
    <privilege>http://tizen.org/privilege/mediastorage</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/screen.size.normal" />
  <dependencies>
    <dependency type="xrequires">org.tizen.weather</dependency>
  </dependencies>
</manifest>
