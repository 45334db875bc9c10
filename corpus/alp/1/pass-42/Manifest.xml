<?xml version="1.0" encoding="utf-8"?>
<!--]]> - -->
<manifest name="org.example.memo" version="9">
    <settings>
        <key>font-size</key>
        <value>by-date</value>
    </settings>
    <settings>
        <key>example</key>
        <value>12</value>
    </settings>
    <application>
        <name>Radio</name>
        <icon>icon.png</icon>
    </application>
    <about>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
</manifest>