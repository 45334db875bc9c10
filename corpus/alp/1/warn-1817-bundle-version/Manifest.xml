<?xml version='1.0' encoding='UTF-8'?>
<manifest name='com.example.apps.memo' version='one'>
<application>
<name><![CDATA[Voice Recorder]]></name>
<icon><![CDATA[icon.png]]></icon>
<entry><![CDATA[memo_main]]></entry>
</application>
<about>
<copyright><![CDATA[Copyright (c) 2008 Example Inc.]]></copyright>
<version><![CDATA[example]]></version>
</about>
<settings>
<key><![CDATA[sort-order]]></key>
<value><![CDATA[true]]></value>
</settings>
</manifest>