<?xml version="1.0" encoding="utf-8"?>
<manifest
  name="com.example.clock"
  version="6">
  <application>
    <name>World Clock</name>
    <icon>/rsc/logo.png</icon>
  </application>
  <about>
    <version>1.2.3</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <settings>
    <value>by-date</value>
    <key>sync-interval</key>
  </settings>
  <settings>
    <key>server</key>
    <value>sync.example.com</value>
  </settings>
  <settings>
    <key>x &lt; Привет</key>
    <value>true</value>
  </settings>
</manifest>
