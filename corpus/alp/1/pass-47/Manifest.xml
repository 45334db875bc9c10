<?xml version="1.0" encoding="UTF-8"?>
<manifest
  name="com.example.apps.clock"
  version="29">
  <application>
    <name>World Clock</name>
    <icon>icon_memo.png</icon>
    <backgrounding>unsupported</backgrounding>
    <Default_env>LANG=C;</Default_env>
    <enable-theme>true</enable-theme>
    <entry>memo_main</entry>
    <FindVersion>1.0</FindVersion>
    <!-- two
lines -->
    <vendor>Example Software</vendor>
  </application>
  <about>
    <version>2.0 beta</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <extractor>
    <library>libalp_sync.so</library>
  </extractor>
  <supplemental_for>
    <mimetype>image/jpeg</mimetype>
    <extension>3gp</extension>
  </supplemental_for>
  <supplemental_for>
    <extension>mp3</extension>
    <mimetype>video/3gpp</mimetype>
  </supplemental_for>
  <export>
    <library>lib/libcodec.so</library>
    <as>libsync.so.3</as>
    <classpath>hwsoq.jar</classpath>
  </export>
  <reference>
    <to>bar:org.gu_.g3mv</to>
  </reference>
  <reference>
    <to>bar:com.example.codec</to>
  </reference>
  <reference>
    <to>bar:org.example.sync</to>
  </reference>
  <settings>
    <key>sort-order</key>
    <value>sync.example.com</value>
    <readonly/>
  </settings>
  <statusslip>
    <library>libalp_clock.so</library>
    <AlertIcon>attention.png</AlertIcon>
  </statusslip>
  <statusslip>
    <library>libalp_battery.so</library>
    <AlertIcon>/rsc/alert.png</AlertIcon>
  </statusslip>
  <driver>
    <name>Modem Driver</name>
  </driver>
  <driver>
    <name>Modem Driver</name>
  </driver>
  <driver>
    <name>Serial Driver</name>
  </driver>
</manifest>
