<?xml version="1.0" encoding="UTF-8"?>
<manifest name="org.example.clock" desired_filename="memo" searchpath="/rsc/^l/:/" bindtextdomain="rsc">
	<application>
		<name>Calculator</name>
		<icon>ér.png</icon>
		<default-category>Games</default-category>
		<Default_env>LANG=C;</Default_env>
		<FindVersion>1.0</FindVersion>
		<hidden>false</hidden>
		<prefpanel>true</prefpanel>
		<transient>true</transient>
		<description>Takes notes</description>
	</application>
	<application>
		<name>World Clock</name>
		<hidden>true</hidden>
		<jump-list>never</jump-list>
		<prefpanel>false</prefpanel>
		<transient>true</transient>
		<vendor>Example Software</vendor>
	</application>
	<about>
		<version>sample</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>icon_memo.png</logo>
	</about>
	<extractor>
		<library>libalp_codec.so</library>
	</extractor>
	<thumbnailer_for>
		<extension>ogg</extension>
		<mimetype>video/3gpp</mimetype>
	</thumbnailer_for>
	<settings>
		<key>Notes</key>
		<value>sync.example.com</value>
	</settings>
	<statusslip>
		<library>libalp_battery.so</library>
		<AlertIcon>attention.png</AlertIcon>
	</statusslip>
	<driver>
		<name>sample</name>
	</driver>
	<driver>
		<name>Serial Driver</name>
	</driver>
</manifest>