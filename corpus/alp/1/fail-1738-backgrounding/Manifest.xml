<?xml version="1.0" encoding="utf-8"?>
<manifest
  name="org.example.recorder"
  version="7">
  <application>
    <name>Memo</name>
    <icon>icon.png</icon>
    <backgrounding>unlisted</backgrounding>
  </application>
  <application>
    <name>Voice Recorder</name>
    <transient>false</transient>
    <icon>/rsc/logo.png</icon>
  </application>
  <about>
    <version>Notes</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <settings>
    <key>Radio</key>
    <value>12</value>
  </settings>
  <settings>
    <key>font-size</key>
    <value>by-date</value>
    <readonly />
  </settings>
  <settings>
    <key>server</key>
    <value>by-date</value>
  </settings>
</manifest>
