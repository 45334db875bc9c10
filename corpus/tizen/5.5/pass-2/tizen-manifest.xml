<manifest
  xmlns="http://tizen.org/ns/packages"
  api-version="5.5"
  package="pnm.lfzlwbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
  version="0.5.0">
  <author email="qtsiv'jdiwxykq@r.example.org">café: Radio
sample</author>
  <profile name="mobile"/>
  <ui-application
    appid="org.example.gallery.main"
    exec="steps"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Notes</label>
    <icon>radio_small.png</icon>
    <datacontrol
      providerid="http://example.org/datacontrol/provider/notes"
      access="WriteOnly"
      type="Sql"/>
    <datacontrol
      providerid="http://example.org/datacontrol/provider/notes"
      access="WriteOnly"
      type="Map"/>
    <background-category value="download"/>
    <background-category value="system"/>
  </ui-application>
  <ui-application
    appid="org.example.radio"
    exec="steps"
    type="capp"
    hw-acceleration="off"
    multiple="false"
    nodisplay="false"
    taskmanage="true">
    <label>Gallery</label>
    <label>Notes</label>
    <icon>icon.png</icon>
  </ui-application>
  <widget-application
    appid="com.example.weather"
    exec="steps"
    update-period="48600"
    setup-appid="qoxth"
    max-instance="3">
    <label>x  Привет</label>
    <icon>appicon.png</icon>
    <support-size preview="preview.png">2x2</support-size>
    <widget-class classid="editor" setup-appid="org.tizen.notes.face">
      <label>Radio</label>
      <icon>radio_large.png</icon>
      <support-size preview="preview.png">4x3</support-size>
      <!-- <unclosed attribute='x' & -->
    </widget-class>
  </widget-application>
  <privileges>
    <privilege>http://tizen.org/privilege/volume.set</privilege>
    <privilege>http://tizen.org/privilege/contact.read</privilege>
  </privileges>
  <feature name="http://tizen.org/feature/location">true</feature>
</manifest>
