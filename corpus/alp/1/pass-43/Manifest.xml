<?xml version="1.0" encoding="UTF-8"?>
<manifest
    name="com.example.apps.memo"
    version="39">
    <application>
        <name>Voice Recorder</name>
        <icon>icon_memo.png</icon>
        <backgrounding>supported</backgrounding>
    </application>
    <about>
        <version>Привет #Radio</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <extractor>
        <library>lib/libalp_wav.so</library>
    </extractor>
    <supplemental_for>
        <extension>cxo.gz</extension>
        <mimetype>audio/mpeg</mimetype>
    </supplemental_for>
    <supplemental_for>
        <mimetype>to/ahb</mimetype>
        <extension>ogg</extension>
    </supplemental_for>
    <supplemental_for>
        <extension>mp3</extension>
        <mimetype>image/jpeg</mimetype>
    </supplemental_for>
    <settings>
        <key>sort-order</key>
        <value>12</value>
    </settings>
    <settings>
        <key>server</key>
        <value>true</value>
    </settings>
</manifest>
<!-- <unclosed attribute='x' & -->
