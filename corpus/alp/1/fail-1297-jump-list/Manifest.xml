<?xml version="1.0" encoding="UTF-8"?>
<manifest
    name="org.example.codec"
    version="0">
    <application>
        <name>Calculator</name>
        <icon>icon_memo.png</icon>
        <jump-list>alwaysx</jump-list>
    </application>
    <about>
        <version>1.0</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <notifications>
        <register />
    </notifications>
    <extractor>
        <extractorlib>libalp_wav.so</extractorlib>
    </extractor>
    <supplemental_for>
        <extension>mp3</extension>
        <mimetype>audio/mpeg</mimetype>
    </supplemental_for>
    <settings>
        <key>sync-interval</key>
        <value>by-date</value>
    </settings>
</manifest>
