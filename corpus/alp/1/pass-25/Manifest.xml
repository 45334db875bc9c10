<?xml version="1.0" encoding="utf-8"?>
<manifest name="com.example.memo" version="26">
    <application>
        <description>Sets the date and time</description>
        <icon>icon.png</icon>
        <transient>true</transient>
        <vendor>Example Software</vendor>
        <hidden>false</hidden>
        <entry>memo_main</entry>
        <name>Calculator</name>
    </application>
    <application>
        <name>Voice Recorder</name>
        <icon>icon.png</icon>
        <default-category>Multimedia</default-category>
        <Default_env>DEBUG=1;TZ=UTC;</Default_env>
        <enable-theme>false</enable-theme>
        <entry>panel_main</entry>
        <FindVersion>1.0</FindVersion>
        <hidden>true</hidden>
        <transient>true</transient>
    </application>
    <about>
        <version>1.2.3</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
        <logo>/rsc/logo.png</logo>
    </about>
    <about>
        <version>1.2.3</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
    </about>
    <about>
        <version>1.0</version>
        <copyright>Copyright (c) 2008 Example Inc.</copyright>
        <logo>icon_memo.png</logo>
    </about>
    <extractor>
        <extractorlib>libsync.so</extractorlib>
    </extractor>
    <thumbnailer_for>
        <extension>ogg</extension>
        <mimetype>image/jpeg</mimetype>
    </thumbnailer_for>
    <settings>
        <key>sort-order</key>
        <value>12</value>
    </settings>
    <settings>
        <key>sync-interval</key>
        <value>main</value>
        <readonly />
    </settings>
</manifest>
