<?xml version="1.0" encoding="UTF-8"?>
<!-- two
lines -->
<manifest
    name="com.example.clock"
    version="21"
    searchpath="/rsc/^l/:/"
    textdomain="memo">
    <application>
        <name>Memo</name>
        <icon>icon.png</icon>
    </application>
    <about>
        <version>1.2.3</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <extractor>
        <library>lib/libmemo.so</library>
    </extractor>
    <extractor>
        <extractorlib>lib/libalp_wav.so</extractorlib>
    </extractor>
    <settings>
        <key>sync-interval</key>
        <value>sync.example.com</value>
    </settings>
    <settings>
        <key>server</key>
        <value>sync.example.com</value>
    </settings>
    <extractor_for>
        <extension>hzjiasae</extension>
        <mimetype>video/3gpp</mimetype>
    </extractor_for>
</manifest>
