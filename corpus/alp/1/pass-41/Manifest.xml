<?xml version="1.0" encoding="UTF-8"?>
<manifest
  name="org.example.apps.memo"
  version="2"
  arch="arm"
  textdomain="^N">
  <extractor>
    <library>lib/libwav.so</library>
  </extractor>
  <thumbnailer_for>
    <extension>ogfy.gz</extension>
    <mimetype>audio/ogg</mimetype>
  </thumbnailer_for>
  <thumbnailer_for>
    <extension>3gp</extension>
    <mimetype>video/3gpp</mimetype>
  </thumbnailer_for>
  <supplemental_for>
    <extension>mp3</extension>
    <mimetype>audio/ogg</mimetype>
  </supplemental_for>
  <application>
    <name>World Clock</name>
    <icon>icon_memo.png</icon>
    <description>Sets the date and time</description>
    <jump-list>always</jump-list>
  </application>
  <thumbnailer_for>
    <extension>jpg</extension>
    <mimetype>video/3gpp</mimetype>
  </thumbnailer_for>
  <application>
    <enable-theme>true</enable-theme>
    <entry>panel_main</entry>
    <name>Notes</name>
    <prefpanel>true</prefpanel>
    <icon>^t/wruvvp.png</icon>
    <description>Sets the date and time</description>
  </application>
  <application>
    <name>Photo Viewer</name>
    <icon>icon.png</icon>
    <backgrounding>preferred</backgrounding>
    <default-category>Utilities</default-category>
    <enable-theme>false</enable-theme>
    <FindVersion>1.0</FindVersion>
    <hidden>false</hidden>
  </application>
  <settings>
    <key>sample</key>
    <value>by-date</value>
    <readonly/>
  </settings>
  <notifications>
    <register/>
  </notifications>
  <about>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
    <version>2.0 beta</version>
    <logo>icon.png</logo>
  </about>
  <extra:unheard-of
    xmlns:extra="urn:example:extra"/>
</manifest>
