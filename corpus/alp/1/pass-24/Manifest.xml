<?xml version="1.0" encoding="utf-8"?>
<manifest
  name="org.example.apps.recorder"
  version="9">
  <application>
    <name>Voice Recorder</name>
    <icon>icon_memo.png</icon>
  </application>
  <about>
    <version>1.0</version>
    <logo>icon.png</logo>
  </about>
  <settings>
    <key>server</key>
    <value>12</value>
    <readonly/>
  </settings>
</manifest>
