<manifest
  xmlns="http://tizen.org/ns/packages"
  install-location="prefer-external"
  package="bpnmlmfz"
  version="0.2.8"
  mother-package="0"
  api-version="2.4">
  <profile name="mobile"/>
  <profile name="tv"/>
  <ui-application
    appid="org.example.weather.tile"
    exec="Radio.dll"
    api-version="6.5"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="false">
    <category name="main"/>
    <label>Radio</label>
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true"/>
    <image xml:lang="es-es" section="sample नमस्ते &lt; a🙂z">gallery.png</image>
    <icon>icon_large.png</icon>
    <metadata key="theme" value="Photo Viewer"/>
    <image>radio.png</image>
    <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="false"/>
    <category name="http://tizen.org/category/homeapp"/>
    <app-control>
      <mime name="text/html"/>
      <operation name="http://tizen.org/appcontrol/operation/compose"/>
      <mime name="image/png"/>
      <subapp name="Radio"/>
    </app-control>
    <res-control
      resource-type="main"
      max-res-version="3.9.3"
      auto-close="false"/>
    <datacontrol
      providerid="http://example.org/datacontrol/provider/notes"
      access="ReadOnly"
      type="Sql"
      trusted="true"/>
  </ui-application>
  <widget-application
    appid="com.example.weather.main"
    exec="notes"
    type="jsapp"
    hwacceleration="use-system-setting">
    <label xml:lang="tk-ai">main</label>
    <icon>notes.png</icon>
    <support-size preview="preview.png">4x5</support-size>
    <widget-class
      classid="viewer"
      update-period="61200"
      setup-appid="org.tizen.radio.sync">
      <label xml:lang="af-ae">Radio</label>
      <label xml:lang="ko-kr">Weather</label>
      <icon dpi="ldpi" resolution="Radio">icon.png</icon>
      <support-size preview="preview.png">1x1</support-size>
    </widget-class>
    <widget-class classid="indexer">
      <label>Radio</label>
      <icon xml:lang="de-de" dpi="xhdpi">radio.png</icon>
      <support-size preview="preview.png" frame="false">2x2</support-size>
    </widget-class>
    <widget-class classid="editor">
      <label>Radio</label>
      <icon section="Radio &amp; مرحبا" resolution="sample">appicon_large.png</icon>
      <icon
        section="Radio"
        dpi="ldpi"
        resolution="a🙂z&#13;&#10;sample">icon_large.png</icon>
      <support-size preview="preview.png">4x3</support-size>
      <support-size preview="my file vj.png">2x2</support-size>
    </widget-class>
    <metadata key="theme" value="dark"/>
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true"/>
    <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="false"/>
    <image xml:lang="ay-cl" section="main">Veyxklq.png</image>
  </widget-application>
  <widget-application
    appid="com.example.weather.sync"
    exec="Runner.dll"
    api-version="7.0"
    update-period="68400"
    main="1"
    type="dotnet"
    launch_mode="single"
    hw-acceleration="default"
    hwacceleration="on">
    <image xml:lang="da-re">notes_large.png</image>
    <category name="http://tizen.org/category/ime"/>
    <category name="http://tizen.org/category/wearable_clock"/>
    <icon>radio.png</icon>
    <label xml:lang="es-es">Weather</label>
    <label>Radio</label>
    <image xml:lang="fr-fr">notes_large.png</image>
    <support-size preview="preview.png" frame="true">2x1</support-size>
  </widget-application>
  <account>
    <account-provider
      appid="org.tizen.weather.face"
      multiple-accounts-support="true"
      providerid="sample">
      <capability>http://tizen.org/account/capability/calendar</capability>
      <icon section="account-small" resolution="café">radio_small.png</icon>
      <label xml:lang="pt-br">Notes</label>
    </account-provider>
  </account>
  <privileges>
    <privilege>http://tizen.org/privilege/widget.viewer</privilege>
    <privilege>http://tizen.org/privilege/network.set</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/location.gps">true</feature>
  <feature name="http://tizen.org/feature/screen.shape.circle">true</feature>
  <provides-appdefined-privileges>
    <appdefined-privilege license="example">http://org.example.notes/appdefined/jumlh.read</appdefined-privilege>
    <appdefined-privilege license="notes">http://org.example.notes/appdefined/niulqh.read</appdefined-privilege>
  </provides-appdefined-privileges>
  <livebox/>
  <livebox/>
  <livebox/>
</manifest>
<!-- two
lines -->
