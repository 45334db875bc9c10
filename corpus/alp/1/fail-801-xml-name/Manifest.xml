<?xml version="1.0" encoding="UTF-8"?>
<manifest
	name="org.example.clock"
	version="26"
	bindtextdomain="rsc/locale">
	<application :a="">
		<name>Memo</name>
		<icon>icon.png</icon>
		<description>Takes notes</description>
		<enable-theme>false</enable-theme>
		<hidden>false</hidden>
		<prefpanel>true</prefpanel>
		<vendor>Example Inc.</vendor>
	</application>
	<about>
		<version>0.1</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<notifications>
		<register />
	</notifications>
	<notifications>
		<register />
	</notifications>
	<extractor>
		<library>lib/libsync.so</library>
		<extractorlib>lib/libalp_sync.so</extractorlib>
	</extractor>
	<extractor_for>
		<extension>wav</extension>
		<mimetype>inqvj/sapqkuuh</mimetype>
	</extractor_for>
	<extractor_for>
		<extension>ogg</extension>
		<mimetype>qemk/fu</mimetype>
	</extractor_for>
	<reference>
		<optional />
		<to>com.example.fonts</to>
	</reference>
	<reference>
		<to>bar:org.uqxv.dttsegg.isihhvf</to>
	</reference>
	<settings>
		<key>font-size</key>
		<value>Notes</value>
	</settings>
	<driver>
		<name>Serial Driver</name>
	</driver>
	<driver>
		<name>Serial Driver</name>
	</driver>
</manifest>