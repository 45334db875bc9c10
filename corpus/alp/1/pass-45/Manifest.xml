<?xml version="1.0" encoding="utf-8"?>
<!-- <unclosed attribute='x' & -->
<manifest
  name="org.example.codec"
  version="0">
  <application>
    <name>Calculator</name>
    <icon>/rsc/logo.png</icon>
  </application>
  <about>
    <version>0.1</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <settings>
    <key>server</key>
    <value>example</value>
  </settings>
  <settings>
    <key>font-size</key>
    <value>sync.example.com</value>
  </settings>
</manifest>
