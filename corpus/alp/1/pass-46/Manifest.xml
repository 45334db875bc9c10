<?xml version="1.0" encoding="utf-8"?>
<manifest
  name="com.example.apps.recorder"
  version="22">
  <application>
    <name>Voice Recorder</name>
    <icon>icon_memo.png</icon>
  </application>
  <about>
    <version>0.1</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
    <versionz/>
  </about>
  <settings>
    <key>sort-order</key>
    <value>sync.example.com</value>
    <readonly/>
  </settings>
</manifest>
