<?xml version="1.0" encoding="utf-8"?>
<manifest
    name="com.example.apps.codec"
    version="2147483647">
    <settings>
        <key>sync-interval</key>
        <value>sync.example.com</value>
    </settings>
    <!-- two
lines -->
    <application>
        <name>World Clock</name>
        <icon>/rsc/logo.png</icon>
    </application>
    <settings>
        <key>sort-order</key>
        <value>sync.example.com</value>
    </settings>
    <about>
        <version>main</version>
        <copyright>main</copyright>
    </about>
</manifest>