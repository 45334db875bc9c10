<?xml version='1.0'?>
<manifest name = 'com.example.apps.codec' version = '0' arch = 'sample' desired_filename = 'world_clock'>
<application>
<name><![CDATA[Memo]]></name>
<icon><![CDATA[/rsc/logo.png]]></icon>
</application>
<about>
<version><![CDATA[1.0]]></version>
<copyright><![CDATA[Copyright (c) 2008 Example Inc.]]></copyright>
</about>
<extractor>
<library><![CDATA[libcodec.so]]></library>
</extractor>
<extractor_for>
<extension><![CDATA[png]]></extension>
<mimetype><![CDATA[image/png]]></mimetype>
</extractor_for>
<extractor_for>
<extension><![CDATA[wav]]></extension>
<mimetype><![CDATA[audio/mpeg]]></mimetype>
</extractor_for>
<export>
<library><![CDATA[lib/libogg.so]]></library>
<classpath><![CDATA[lib/util.jar]]></classpath>
<classpath><![CDATA[classes/]]></classpath>
</export>
<export>
<library><![CDATA[lib/libwav.so]]></library>
</export>
<export>
<library><![CDATA[libalp_ogg.so]]></library>
</export>
<settings>
<key><![CDATA[x	שלום #café]]></key>
<value><![CDATA[12]]></value>
<readonly></readonly>
</settings>
</manifest>