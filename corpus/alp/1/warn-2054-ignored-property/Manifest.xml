<?xml version="1.0" encoding="UTF-8"?>
<manifest name="org.example.codec" version="20">
    <settings>
        <key>font-size</key>
        <value>sync.example.com</value>
    </settings>
    <application>
        <name>Voice Recorder</name>
        <icon>/rsc/logo.png</icon>
    </application>
    <about>
        <version>1.2.3</version>
    </about>
    <settings>
        <key>font-size</key>
        <value>Photo Viewer</value>
    </settings>
    <extractor_for/>
</manifest>