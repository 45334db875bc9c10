<?xml version="1.0" encoding="iso-8859-1"?>
<manifest name = "com.example.apps.recorder">
  <application>
    <transient>true</transient>
    <name>World Clock</name>
    <icon>/rsc/zpnii.png</icon>
  </application>
  <about>
    <copyright>a&#x1F642;z</copyright>
    <version>1.2.3</version>
  </about>
  <settings>
    <key>sort-order</key>
    <value>sync.example.com</value>
  </settings>
  <settings>
    <key>server</key>
    <value>12</value>
  </settings>
  <settings>
    <key>font-size</key>
    <value>true</value>
  </settings>
</manifest>
