<?xml version="1.0" encoding="UTF-8"?>
<manifest
name = "com.example.apps.recorder"
version = "15"
textdomain = "bar-^n">
<application>
<name>sample"a🙂z  x</name>
<icon>icon_memo.png</icon>
<enable-theme>false</enable-theme>
<vendor>Example Inc.</vendor>
</application>
<about>
<copyright>Copyright (c) 2008 Example Inc.</copyright>
<logo>icon_memo.png</logo>
</about>
<notifications>
<register />
</notifications>
<notifications>
<register />
</notifications>
<reference>
<to>com.example.fonts</to>
</reference>
<settings>
<key>Notes</key>
<value>Photo Viewer</value>
</settings>
<statusslip>
<library>libalp_battery.so</library>
<AlertIcon>attention.png</AlertIcon>
</statusslip>
<driver>
<name>Modem Driver</name>
</driver>
<export>
<classpath>classes/</classpath>
<as>libsync.so.3</as>
</export>
</manifest>
