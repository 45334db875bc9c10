<m:manifest
  xmlns:m="http://tizen.org/ns/packages"
  package="org.tizen.gallery"
  version="1.7.3"
  support-mode="Photo Viewer"
  api-version="6"
  res-version="x.y.z"
  res-type="Radio">
  <m:profile name="common"/>
  <m:ui-application
    appid="org.example.steps"
    exec="gallery"
    type="capp"
    multiple="true"
    nodisplay="false"
    taskmanage="true"
    splash-screen-display="true">
    <m:label>Radio</m:label>
    <m:icon>radio_small.png</m:icon>
    <m:app-control>
      <m:operation name="http://tizen.org/appcontrol/operation/share"/>
      <m:mime name="مرحبا&quot;notes: Привет"/>
      <m:mime name="text/plain"/>
      <m:mime name="*/*"/>
    </m:app-control>
  </m:ui-application>
  <m:ui-application
    appid="org.example.radio.main"
    exec="GrößeDGjwY"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <m:application-service>
      <m:operation name="app:wlsutzjv"/>
      <m:mime name="application/pdf"/>
    </m:application-service>
    <m:icon>radio_small.png</m:icon>
    <m:application-service>
      <m:operation name="http://tizen.org/appcontrol/operation/dial"/>
      <m:mime name="application/vnd.tizen.contact"/>
      <m:mime name="image/png"/>
      <m:mime name="example"/>
      <m:subapp name="Radio"/>
      <m:subapp name="sample"/>
      <!--]]> - -->
    </m:application-service>
    <m:label>Weather</m:label>
    <m:application-service>
      <m:operation name="http://tizen.org/appcontrol/operation/edit"/>
      <m:mime name="audio/mpeg"/>
    </m:application-service>
  </m:ui-application>
  <m:ui-application
    appid="org.tizen.gallery.face"
    exec="/usr/bin/sbnxxpt"
    type="dotnet"
    hw-acceleration="on"
    multiple="false"
    nodisplay="true"
    taskmanage="true"
    guestmode-visibility="Привет &gt; مرحبا]]&gt;Radio">
    <m:label>Photo Viewer</m:label>
    <m:icon>radio_large.png</m:icon>
    <m:app-control>
      <m:operation name="http://tizen.org/appcontrol/operation/compose"/>
      <m:mime name="application/pdf"/>
      <m:mime name="audio/mpeg"/>
    </m:app-control>
  </m:ui-application>
  <m:privileges>
    <m:privilege>http://tizen.org/privilege/mediastorage</m:privilege>
    <m:privilege>http://tizen.org/privilege/externalstorage</m:privilege>
    <m:privilege>http://tizen.org/privilege/network.get</m:privilege>
  </m:privileges>
  <m:feature name="http://tizen.org/feature/screen.shape.circle"/>
  <m:feature name="http://tizen.org/feature/screen.size.all">true</m:feature>
  <m:metadata key="theme" value="false"/>
  <m:font/>
</m:manifest>
