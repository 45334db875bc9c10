<manifest xmlns="http://tizen.org/ns/packages" api-version="8.0" package="org.tizen.rtTL.os" type="rpk" version="1.8.7" res-type="example" res-version="1.4.7" support-disable="0" root_path="Radio">
  <profile name="common" />
  <ui-application appid="org.tizen.radio" exec="gallery" type="dotnet" multiple="false" nodisplay="false" taskmanage="true" splash-screen-display="true" submode-mainid="Notes" landscape-effectimage="icon_large.png">
    <label>Radio</label>
    <icon>notes.png</icon>
    <icon section="Photo Viewer" dpi="ldpi" resolution="Photo Viewer">appicon_large.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view" />
      <uri name="file" />
      <mime name="image/*" />
      <privilege>http://tizen.org/privilege/account.read</privilege>
    </app-control>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view" />
      <mime name="sample" />
      <mime name="text/plain" />
    </app-control>
    <app-control id="org.example.gallery">
      <subapp name="example" />
      <uri name="mailto" />
      <operation name="http://tizen.org/appcontrol/operation/multi_share" />
      <mime name="video/mp4" />
      <mime name="text/html" />
      <operation name="http://tizen.org/appcontrol/operation/share_text" />
      <subapp name="Notes" />
      <mime name="application/vnd.tizen.contact" />
    </app-control>
    <application-service>
      <operation name="app:pbdbgbk" />
      <uri name="mailto" />
      <mime name="image/*" />
      <subapp name="Größe" />
      <subapp name="Radio" />
    </application-service>
    <application-service>
      <mime name="image/png" />
      <operation name="http://tizen.org/appcontrol/operation/pick" />
      <operation name="http://tizen.org/appcontrol/operation/compose" />
      <operation name="http://tizen.org/appcontrol/operation/dial" />
    </application-service>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/add" />
      <uri name="http" />
      <mime name="image/*" />
      <mime name="application/pdf" />
      <subapp name="example" />
    </application-service>
    <eventsystem />
    <image>gallery.png</image>
    <image section="sample">icon.png</image>
  </ui-application>
  <ui-application appid="org.example.weather.tile" exec="weather" type="dotnet" launch_mode="group" multiple="true" nodisplay="true" taskmanage="true" recentimage="sample Radio">
    <label>Gallery</label>
    <icon>radio.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/multi_share" />
      <uri name="sample" />
      <uri name="geo" />
      <subapp name="Notes" />
      <subapp name="Radio" />
    </app-control>
    <res-control resource-type="Radio" min-res-version="2.6.3" />
  </ui-application>
  <ui-application appid="com.example.notes" exec="weather" type="dotnet" hw-acceleration="not-use-GL" multiple="false" nodisplay="false" taskmanage="true" mainapp="true" auto-restart="false" on-boot="true" extraid="sample">
    <label>Gallery</label>
    <icon>radio_large.png</icon>
    <app-control>
      <operation name="app:mhds" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <operation name="http://tizen.org/appcontrol/operation/share" />
      <uri name="http" />
      <mime name="text/plain" />
      <mime name="example" />
    </app-control>
    <background-category value="sensor" />
    <background-category value="media" />
    <complication />
    <complication />
    <metadata key="build-type" />
    <app-control>
      <operation name="app:mhds" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
      <operation name="http://tizen.org/appcontrol/operation/share" />
      <uri name="http" />
      <mime name="text/plain" />
      <mime name="example" />
    </app-control>
  </ui-application>
  <privileges>
    <privilege>http://tizen.org/privilege/notification</privilege>
    <appdefined-privilege license="sample &gt; مرحبا">http://org.example.notes/appdefined/tgcuszb</appdefined-privilege>
  </privileges>
  <feature name="http://tizen.org/feature/network.wifi">true</feature>
  <livebox />
  <livebox />
  <livebox />
</manifest>
