<?xml version="1.0" encoding="UTF-8"?>
<manifest name="bar.rpyng" version="21" arch="x &lt; notes  x">
  <application>
    <name>Calculator</name>
    <icon>icon_memo.png</icon>
  </application>
  <about>
    <version>2.0 beta</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <extractor>
    <extractorlib>lib/libalp_ogg.so</extractorlib>
  </extractor>
  <extractor_for>
    <extension>3gp</extension>
    <mimetype>audio/ogg</mimetype>
  </extractor_for>
  <settings>
    <key>sync-interval</key>
    <value>12</value>
  </settings>
</manifest>
