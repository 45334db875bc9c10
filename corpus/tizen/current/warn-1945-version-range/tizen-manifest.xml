<manifest
  xmlns="http://tizen.org/ns/packages"
  install-location="prefer-external"
  package="org.example.notes"
  version="4294967297.0.0"
  nodisplay-setting="false"
  mother-package="true"
  api-version="6.5">
  <description xml:lang="ko-kr">example</description>
  <profile name="common" />
  <ui-application
    appid="com.example.radio"
    exec="radio"
    api-version="7.0"
    type="capp"
    hw-acceleration="not-use-GL"
    multiple="false"
    nodisplay="false"
    taskmanage="true"
    submode="false"
    indicatordisplay="true"
    extraid="Notes"
    landscape-effectimage="gallery.png">
    <label>Weather</label>
    <icon>gallery_large.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/add" />
      <mime name="text/vcard" />
      <!--]]> - -->
      <mime name="main" />
      <privilege>http://tizen.org/privilege/camera</privilege>
      <privilege>http://tizen.org/privilege/alarm.get</privilege>
    </app-control>
    <background-category value="system" />
    <background-category value="media" />
    <category name="http://tizen.org/category/ime" />
    <eventsystem />
    <eventsystem />
    <complication />
    <complication />
  </ui-application>
  <!-- a comment -->
  <watch-application
    appid="com.example.gallery"
    exec="notes"
    ambient-support="false"
    setup-appid="com.example.steps.editor">
    <label>Weather</label>
    <label>Notes</label>
    <label>Gallery</label>
    <icon>icon.png</icon>
    <icon
      xml:lang="oj-ma"
      section="example"
      dpi="hdpi"
      resolution="Notes">appicon_large.png</icon>
    <icon
      xml:lang="de-de"
      resolution="sample">icon.png</icon>
    <metadata
      key="theme"
      value="true" />
    <metadata
      key="http://tizen.org/metadata/prefer_nuget_cache"
      value="Größe" />
    <metadata
      key="build-type"
      value="false" />
    <category name="http://tizen.org/category/homeapp" />
    <background-category value="background-network" />
    <background-category value="download" />
  </watch-application>
  <shortcut-list>
    <shortcut>
      <icon resolution="main">radio.png</icon>
      <label>Notes</label>
    </shortcut>
    <shortcut>
      <icon
        xml:lang="fr-fr"
        section="Radio"
        dpi="hdpi"
        resolution="Radio">appicon_large.png</icon>
      <label>example</label>
    </shortcut>
    <shortcut
      appid="com.example.gallery.sync"
      extra_data="main"
      extra_key="Radio">
      <icon
        xml:lang="cy-bv"
        section="example">appicon_large.png</icon>
      <label>Weather</label>
    </shortcut>
  </shortcut-list>
  <privileges>
    <privilege>http://tizen.org/privilege/telephony</privilege>
    <privilege>http://tizen.org/privilege/alarm.get</privilege>
    <privilege>http://tizen.org/privilege/internet</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/vendor.xwiemgkn.x.grkegp">true</feature>
  <dependencies />
  <provides-appdefined-privileges>
    <appdefined-privilege>http://org.example.notes/appdefined/jro.read</appdefined-privilege>
  </provides-appdefined-privileges>
  <compatibility />
</manifest>
