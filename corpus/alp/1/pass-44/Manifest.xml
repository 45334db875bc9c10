<?xml version="1.0" encoding="UTF-8"?>
<manifest
  name="org.example.recorder"
  version="1291534572">
  <application>
    <name>Calculator</name>
    <icon>icon.png</icon>
  </application>
  <about>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
    <version>1.2.3</version>
  </about>
  <settings>
    <key>font-size</key>
    <value>12</value>
    <readonly/>
  </settings>
</manifest>
