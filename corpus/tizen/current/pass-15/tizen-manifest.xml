<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.tizen.notes"
  type="rpm"
  version="1.3.7"
  support-disable="false"
  storeclient-id="Photo Viewer"
  root_path="Photo Viewer"
  support-mode="x a🙂z"
  api-version="7.0">
  <profile name="tv-samsung"/>
  <ui-application
    appid="org.example.weather"
    exec="gallery"
    api-version="8.0"
    type="capp"
    multiple="false"
    nodisplay="false"
    taskmanage="true"
    mainapp="true"
    auto-restart="false">
    <label>Notes</label>
    <icon>notes_large.png</icon>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/edit"/>
      <mime name="sample"/>
    </app-control>
    <background-category value="media"/>
    <category name="http://tizen.org/category/ime"/>
    <res-control resource-type="a🙂z Größe"/>
    <res-control resource-type="sample" min-res-version="0.2.3"/>
    <permission/>
    <permission type="Notes"/>
    <image section="Привет&quot;sample">gallery.png</image>
    <image xml:lang="de-de">notes.png</image>
  </ui-application>
  <watch-application
    appid="org.tizen.geualn"
    exec="notes"
    type="capp"
    splash-screen-display="false">
    <label>Radio</label>
    <label>Weather</label>
    <icon>it'six.jpeg</icon>
    <icon section="Notes">radio_large.png</icon>
    <icon
      section="Radio"
      dpi="xxhdpi"
      resolution="Notes">a&amp;bgy.PNG</icon>
    <category name="http://tizen.org/category/ime"/>
    <splash-screens>
      <splash-screen
        src="launch.png"
        type="edj"
        dpi="xhdpi"
        orientation="portrait"
        indicator-display="false"
        color-depth="24"/>
      <splash-screen
        src="launch_wide.jpg"
        type="edj"
        orientation="landscape"
        app-control-operation="http://tizen.org/appcontrol/operation/dial"/>
    </splash-screens>
    <splash-screens/>
    <background-category value="download"/>
    <image xml:lang="ko-kr" section="Привет&quot;café مرحبا">設定sudfor.PNG</image>
    <image section="sample">appicon.png</image>
    <image xml:lang="zh-cn">appicon_large.png</image>
  </watch-application>
  <widget-application
    appid="org.tizen.radio.editor"
    exec="Radio.dll"
    setup-appid="eda.omxkeko"
    main="0"
    launch_mode="group"
    hw-acceleration="default"
    hwacceleration="use-GL">
    <label>sample</label>
    <icon>設定gsf.PNG</icon>
    <support-size preview="preview.png">4x3</support-size>
    <category name="http://tizen.org/category/wearable_clock"/>
  </widget-application>
  <widget-application
    appid="org.example.notes.tile"
    exec="steps"
    api-version="8.0"
    max-instance="8"
    type="capp"
    nodisplay="true">
    <label>Photo Viewer</label>
    <icon>gallery_large.png</icon>
    <support-size preview="Größebpkwnh.PNG">4x3</support-size>
    <category name="http://tizen.org/category/homeapp"/>
    <image xml:lang="en-us">notes_small.png</image>
  </widget-application>
  <privileges/>
  <feature name="http://tizen.org/feature/watch_app"/>
  <feature name="http://tizen.org/feature/usb.host"/>
  <tv-info/>
</manifest>
