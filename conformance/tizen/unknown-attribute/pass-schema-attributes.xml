<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0" storeclient-id="org.example.store" size="1024" root_path="/opt/notes" csc_path="/opt/csc" appsetting="false" nodisplay-setting="false" url="http://example.org" support-disable="true" backend-installer="tpk" preload="false" mother-package="false" support-mode="ultra-power-saving" support-reset="true">
  <ui-application appid="org.example.notes" exec="notes" type="capp" api-version="10" splash-screen-display="true" process-pool="true" mainapp="true" enabled="true" ui-gadget="false" submode="false" submode-mainid="org.example.main" indicatordisplay="true" auto-restart="false" on-boot="false" multi-instance="false" multi-instance-mainid="org.example.main" portrait-effectimage="tall.png" effectimage-type="image" screen-reader="use-system-setting" recentimage="icon" guestmode-visibility="true" launchcondition="false" permission-type="normal" component-type="uiapp" categories="tools" extraid="notes">
    <icon dpi="xhdpi" resolution="xhigh" section="setting">notes.png</icon>
    <splash-screens>
      <splash-screen src="splash.png" type="img" orientation="landscape" color-depth="32"/>
    </splash-screens>
  </ui-application>
</manifest>
