<?xml version='1.0' encoding='UTF-8'?>
<manifest
name='org.example.apps.clock'
version='2'
searchpath='/rsc/^l/:/rsc/:/'
textdomain='^N'
bindtextdomain='rsc/locale'>
<application>
<prefpanel>true</prefpanel>
<FindVersion>1.0</FindVersion>
<name>Calculator</name>
<vendor>Example Software</vendor>
<hidden>false</hidden>
<icon>icon_memo.png</icon>
<description>Sets the date and time</description>
<Default_env>DEBUG=1;TZ=UTC;</Default_env>
</application>
<about>
<version>1.2.3</version>
<copyright>Copyright (c) 2008 Example Inc.</copyright>
<logo>icon.png</logo>
</about>
<extractor>
<library>lib/libalp_codec.so</library>
</extractor>
<extractor_for>
<mimetype>audio/x-wav</mimetype>
<extension>png</extension>
</extractor_for>
<extractor_for>
<extension>3gp</extension>
<mimetype>audio/mpeg</mimetype>
</extractor_for>
<thumbnailer_for>
<extension>jpg</extension>
<mimetype>image/png</mimetype>
</thumbnailer_for>
<thumbnailer_for>
<extension>mp3</extension>
<mimetype>pzbvmzq/glw</mimetype>
</thumbnailer_for>
<reference>
<to>bar:com.example.codec</to>
<optional />
</reference>
<reference>
<to>bar:org.example.sync</to>
<optional />
</reference>
<statusslip>
<library>libalp_clock.so</library>
<AlertIcon>/rsc/alert.png</AlertIcon>
</statusslip>
</manifest>