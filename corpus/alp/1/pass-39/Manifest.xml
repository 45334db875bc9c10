<?xml version="1.0" encoding="utf-8"?>
<manifest name="org.example.apps.codec" version="22" textdomain="bar-^n">
    <application>
        <name>Memo</name>
        <icon>/rsc/logo.png</icon>
    </application>
    <about>
        <version>Radio</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <settings>
        <key>server</key>
        <value>12</value>
    </settings>
    <settings>
        <key>font-size</key>
        <value>main</value>
    </settings>
    <settings>
        <key>sort-order</key>
        <value>12</value>
    </settings>
</manifest>
<!-- <unclosed attribute='x' & -->
