<manifest xmlns="http://tizen.org/ns/packages" package="org.example.steps" version="3.3.9" api-version="2.3.1">
  <profile name="tizeniot" />
  <ui-application appid="com.example.steps" exec="notes" type="capp" multiple="false" nodisplay="false" taskmanage="true">
    <eventsystem />
    <icon>appicon_large.png</icon>
    <eventsystem />
    <eventsystem />
    <application-service>
      <mime name="*/*" />
      <operation name="http://tizen.org/appcontrol/operation/share_text" />
    </application-service>
    <label xml:lang="zz-us">Radio</label>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/widget.viewer</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/screen.size.normal">true</feature>
  <feature name="http://tizen.org/feature/vendor.ubeof.btpouu.mogdi">true</feature>
  <compatibility />
  <compatibility />
</manifest>
