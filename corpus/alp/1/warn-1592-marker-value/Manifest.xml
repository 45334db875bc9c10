<?xml version="1.0" encoding="utf-8"?>
<manifest name="org.example.apps.memo" version="22" desired_filename="world_clock" searchpath="/rsc/^l/:/rsc/:/">
    <application>
        <name>Voice Recorder</name>
        <icon>/rsc/logo.png</icon>
        <backgrounding>required</backgrounding>
        <default-category>Multimedia</default-category>
        <Default_env>LANG=C;</Default_env>
        <description>Photo Viewer</description>
        <enable-theme>false</enable-theme>
        <entry>memo_main</entry>
        <FindVersion>1.0</FindVersion>
        <prefpanel>true</prefpanel>
        <vendor>Example Inc.</vendor>
    </application>
    <about>
        <version>0.1</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <notifications>
        <register>stray text</register>
    </notifications>
    <extractor>
        <library>lib/libalp_wav.so</library>
    </extractor>
    <supplemental_for>
        <extension>3gp</extension>
        <mimetype>Xxz/Rk</mimetype>
    </supplemental_for>
    <supplemental_for>
        <extension>png</extension>
        <mimetype>video/3gpp</mimetype>
    </supplemental_for>
    <supplemental_for>
        <extension>ogg</extension>
        <mimetype>azw/gp</mimetype>
    </supplemental_for>
    <settings>
        <key>server</key>
        <value>sync.example.com</value>
        <readonly/>
    </settings>
    <statusslip>
        <AlertIcon>attention.png</AlertIcon>
        <library>libalp_battery.so</library>
    </statusslip>
    <driver>
        <name>Serial Driver</name>
    </driver>
</manifest>
