<?xml version="1.0" encoding="utf-8"?>
<manifest
    name="com.example.memo"
    version="1195152283"
    textdomain="^^n">
    <application>
        <name>Calculator</name>
        <icon>icon_memo.png</icon>
        <extra:x-extra xmlns:extra="urn:example:extra"/>
    </application>
    <about>
        <version>1.2.3</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <settings>
        <key>font-size</key>
    </settings>
</manifest>
