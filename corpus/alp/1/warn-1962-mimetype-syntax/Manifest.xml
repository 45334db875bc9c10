<?xml version='1.0' encoding='iso-8859-1'?>
<manifest name='com.example.apps.codec' version='24'>
  <application>
    <name>World Clock</name>
    <icon>icon_memo.png</icon>
  </application>
  <about>
    <version>1.0</version>
    <copyright>example</copyright>
  </about>
  <extractor>
    <library>libwav.so</library>
  </extractor>
  <reference>
    <to>bar:org.example.sync</to>
  </reference>
  <reference>
    <to>bar:com.u1rco.k</to>
  </reference>
  <settings>
    <key>font-size</key>
    <readonly></readonly>
    <value>by-date</value>
  </settings>
  <thumbnailer_for>
    <extension>ogg</extension>
    <mimetype>audio</mimetype>
  </thumbnailer_for>
</manifest>