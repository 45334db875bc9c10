<?xml version="1.0" encoding="utf-8"?>
<manifest
	name="com.example.apps.clock"
	version="0">
	<application>
		<name>Voice Recorder</name>
	</application>
	<about>
		<version>0.1</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<extractor>
		<extractorlib>libyz.so</extractorlib>
		<library>libcodec.so</library>
	</extractor>
	<extractor>
		<library>lib/libalp_codec.so</library>
	</extractor>
	<extractor>
		<library>libalp_memo.so</library>
	</extractor>
	<extractor_for>
		<extension>wav</extension>
		<mimetype>audio/ogg</mimetype>
	</extractor_for>
	<settings>
		<key>server</key>
		<value>true</value>
	</settings>
</manifest>