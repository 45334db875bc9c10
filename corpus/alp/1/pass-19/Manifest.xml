<?xml version="1.0" encoding="utf-8"?>
<manifest
  name="org.example.apps.recorder"
  version="4"
  textdomain="bar-^n">
  <application>
    <name>Memo</name>
    <icon>icon.png</icon>
    <jump-list>never</jump-list>
  </application>
  <about>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
    <version>1.0</version>
  </about>
  <reference>
    <to>bar:org.example.sync</to>
  </reference>
  <reference>
    <to>com.example.fonts</to>
  </reference>
  <settings>
    <key>sort-order</key>
    <value>true</value>
  </settings>
</manifest>