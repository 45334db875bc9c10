<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="9.0"
  package="com.example.notes"
  type="rpm"
  version="1.8.1"
  res-version="2.2.48548"
  support-disable="0"
  mother-package="false"
  csc_path="main"
  url="Notes"
  support-reset="Notes"
  res-type="sample">
  <profile name="tv"/>
  <ui-application
    appid="org.example.steps.face"
    exec="wvgvoq"
    type="dotnet"
    hw-acceleration="use-GL"
    multiple="false"
    nodisplay="false"
    taskmanage="true"
    splash-screen-display="true"
    process-pool="false"
    submode="false"
    indicatordisplay="false"
    launchcondition="false"
    submode-mainid="main"
    multi-instance-mainid="sample"
    effectimage-type="sample"
    screen-reader="sample"
    permission-type="Photo Viewer"
    component-type="notes sample a🙂z">
    <label>Radio</label>
    <icon>appicon.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <mime name="*/*"/>
      <uri name="http"/>
      <privilege>http://tizen.org/privilege/push</privilege>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <operation name="http://tizen.org/appcontrol/operation/share"/>
      <mime name="audio/mpeg"/>
      <uri name="sample"/>
      <uri name="tel"/>
    </app-control>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/add"/>
      <uri name="https"/>
      <mime name="image/*"/>
      <mime name="video/mp4"/>
      <subapp name="a🙂z sample"/>
      <subapp name="設定&#13;&#10;café&#10;notes"/>
    </app-control>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/multi_share"/>
      <mime name="application/pdf"/>
      <mime name="*/*"/>
      <mime name="audio/mpeg"/>
      <privilege>http://tizen.org/privilege/recorder</privilege>
    </app-control>
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true"/>
    <metadata key="build-type" value="true"/>
    <datacontrol
      providerid="http://example.org/datacontrol/provider/notes"
      access="ReadOnly"
      type="Sql"
      trusted="true">
      <privilege>http://tizen.org/privilege/contact.write</privilege>
      <privilege>http://tizen.org/privilege/alarm.set</privilege>
    </datacontrol>
    <background-category value="media"/>
    <background-category value="media"/>
    <category name="http://tizen.org/category/ime"/>
    <res-control
      resource-type="main"
      min-res-version="2.6.5"
      max-res-version="2.2.0"/>
    <application-service>
      <mime name="image/png"/>
      <uri name="tel"/>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <mime name="text/html"/>
      <mime name="audio/mpeg"/>
      <operation name="http://tizen.org/appcontrol/operation/share_text"/>
    </application-service>
    <application-service>
      <operation name="https://例.example/?a&amp;ykylroe"/>
      <mime name="text/vcard"/>
      <subapp name="Notes"/>
      <subapp name="Radio"/>
      <privilege>http://tizen.org/privilege/network.get</privilege>
    </application-service>
    <application-service>
      <operation name="http://tizen.org/appcontrol/operation/compose"/>
      <mime name="text/html"/>
      <mime name="text/plain"/>
      <subapp name="Radio"/>
      <subapp name="Radio"/>
      <privilege>http://tizen.org/privilege/location</privilege>
      <privilege>http://tizen.org/privilege/location</privilege>
    </application-service>
    <permission type="Notes"/>
    <splash-screens/>
    <splash-screens>
      <splash-screen
        src="splash.jpg"
        type="img"
        dpi="xhdpi"
        orientation="landscape"
        indicator-display="false"
        app-control-operation="http://tizen.org/appcontrol/operation/edit"/>
      <splash-screen
        src="Größe.png"
        type="img"
        orientation="portrait"
        app-control-operation="http://tizen.org/appcontrol/operation/view"/>
    </splash-screens>
  </ui-application>
  <watch-application
    appid="org.example.notes.tile"
    exec="v"
    type="dotnet-nui"
    splash-screen-display="false">
    <label>Notes</label>
    <label xml:lang="zh-cn">Notes</label>
    <label>Notes</label>
    <icon>notes_large.png</icon>
    <icon
      section="main"
      dpi="hdpi"
      resolution="main">gallery_small.png</icon>
    <metadata key="a🙂z &gt; مرحبا" value="true"/>
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="dark"/>
    <category name="http://tizen.org/category/homeapp"/>
    <image>設定ztwdvrl.jpeg</image>
  </watch-application>
  <widget-application
    appid="org.example.gallery.tile"
    exec="notes"
    setup-appid="org.example.steps.tile"
    max-instance="2147483647">
    <label>Step Counter</label>
    <icon>gallery_large.png</icon>
    <support-size preview="preview.png">2x2</support-size>
    <widget-class classid="small">
      <label>Notes</label>
      <icon resolution="Radio">設定ijpceds.jpeg</icon>
      <support-size preview="preview.png" frame="false">4x1</support-size>
    </widget-class>
    <widget-class classid="editor">
      <label>Notes</label>
      <icon section="Notes" resolution="Radio">icon_small.png</icon>
      <icon dpi="ldpi">icon.png</icon>
      <support-size preview="preview.png">4x5</support-size>
    </widget-class>
    <category name="http://tizen.org/category/wearable_clock"/>
    <image section="Radio">radio.png</image>
    <image>radio.png</image>
    <image section="example">設定mwqfm.png</image>
  </widget-application>
  <widget-application
    appid="org.tizen.gallery.sync"
    exec="radio"
    api-version="2.3.1"
    update-period="1817488800"
    setup-appid="com.example.weather.main"
    max-instance="15"
    type="dotnet"
    launch_mode="group"
    hw-acceleration="off"
    taskmanage="true">
    <label>Notes</label>
    <icon>radio.png</icon>
    <icon xml:lang="es-es" dpi="hdpi">radio.png</icon>
    <support-size preview="preview.png" frame="false">2x2</support-size>
  </widget-application>
  <shortcut-list>
    <shortcut appid="org.example.radio.sync" extra_key="Привет&amp;amp;sample &lt; 設定">
      <icon dpi="hdpi" resolution="sample">appicon.png</icon>
      <label>Notes</label>
    </shortcut>
    <shortcut>
      <icon xml:lang="fr-fr" section="Radio">radio.png</icon>
      <label xml:lang="fo-cd">Notes</label>
    </shortcut>
  </shortcut-list>
  <privileges/>
  <feature name="http://tizen.org/feature/location"/>
  <feature name="http://tizen.org/feature/vendor.fhcatfk">true</feature>
  <dependencies>
    <dependency type="wants" required-version="7.3.9">com.example.steps.tile</dependency>
    <dependency type="wants">org.example.steps.tile</dependency>
    <dependency type="wants">org.example.steps.face</dependency>
  </dependencies>
  <provides-appdefined-privileges>
    <appdefined-privilege>http://org.example.notes/appdefined/c.write</appdefined-privilege>
    <appdefined-privilege>http://org.example.notes/appdefined/e</appdefined-privilege>
  </provides-appdefined-privileges>
  <trust-anchor/>
  <trust-anchor/>
  <trust-anchor/>
  <tv-info>
    <infolink>Photo Viewer</infolink>
  </tv-info>
  <tv-info/>
  <tv-info api-version="Photo Viewer"/>
  <compatibility/>
  <compatibility/>
  <notifications>sample</notifications>
  <notifications>Radio</notifications>
  <font/>
  <font/>
  <watchface/>
  <watchface/>
  <livebox/>
  <light-user/>
  <light-user/>
</manifest>
