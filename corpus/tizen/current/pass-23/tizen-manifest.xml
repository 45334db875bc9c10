<manifest xmlns="http://tizen.org/ns/packages" package="com.example.gallery" version="1.4.7" root_path="Photo Viewer" api-version="2.4">
  <profile name="tv" />
  <ui-application appid="com.example.steps.editor" exec="設定4HX3qS" type="dotnet" multiple="false" nodisplay="false" taskmanage="true">
    <label>Gallery</label>
    <icon>notes.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/compose" />
      <mime name="text/plain" />
      <subapp name="sample  sample" />
      <subapp name="Photo Viewer" />
      <subapp name="a🙂z" />
    </app-control>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/shortcut</privilege>
    <privilege>http://tizen.org/privilege/content.write</privilege>
    <privilege>http://tizen.org/privilege/bluetooth</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/network.wifi">true</feature>
</manifest>
