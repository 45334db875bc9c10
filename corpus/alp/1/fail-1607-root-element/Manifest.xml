<?xml version='1.0'?>
<manifest2
    name='org.example.apps.codec'
    version='2147483647'
    textdomain='memo'>
    <application>
        <name><![CDATA[Calculator]]></name>
        <icon><![CDATA[icon.png]]></icon>
    </application>
    <about>
        <version><![CDATA[0.1]]></version>
        <copyright><![CDATA[a🙂z]]></copyright>
    </about>
    <settings>
        <key><![CDATA[example]]></key>
        <value><![CDATA[Привет'שלום]]></value>
    </settings>
</manifest2>