<?xml version="1.0" encoding="UTF-8"?>
<manifest name="com.example.apps.clock" version="27">
  <application>
    <name>Calculator</name>
    <icon>icon_memo.png</icon>
  </application>
  <about>
    <version>0.1</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
    <logo>/rsc/jflzbogp.png</logo>
  </about>
  <settings>
    <key>sync-interval</key>
    <value>12</value>
  </settings>
  <driver>
    <name>Modem Driver</name>
  </driver>
  <driver/>
</manifest>
