<?xml version="1.0" encoding="utf-8"?>
<!--]]> - -->
<manifest name="org.example.codec" version="39" bindtextdomain="/rsc">
    <application>
        <name>Memo</name>
        <icon>icon_memo.png</icon>
    </application>
    <about>
        <version>1.0</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <settings>
        <key>sort-order</key>
        <value>Notes</value>
    </settings>
    <settings>
        <value>true</value>
        <key>sort-order</key>
    </settings>
    <statusslip>
        <library>libalp_battery.so</library>
        <AlertIcon>attention.png</AlertIcon>
    </statusslip>
    <statusslip>
        <library>libalp_clock.so</library>
        <AlertIcon>attention.png</AlertIcon>
    </statusslip>
</manifest>