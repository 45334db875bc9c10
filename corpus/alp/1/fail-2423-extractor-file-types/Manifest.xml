<?xml version="1.0" encoding="utf-8"?>
<manifest
	name="com.example.codec"
	version="8"
	desired_filename="world_clock"
	searchpath="/rsc/^l/:/rsc/:/"
	textdomain="bar-^n">
	<application>
		<vendor>Example Software</vendor>
		<icon>/rsc/logo.png</icon>
		<hidden>true</hidden>
		<name>Calculator</name>
		<enable-theme>false</enable-theme>
		<FindVersion>1.0</FindVersion>
		<default-category>Utilities</default-category>
	</application>
	<about>
		<version>1.0</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>/rsc/logo.png</logo>
	</about>
	<export>
		<library>libalp_memo.so</library>
	</export>
	<settings>
		<key>font-size</key>
		<value>sync.example.com</value>
		<readonly/>
	</settings>
	<settings>
		<key>font-size</key>
		<value>true</value>
	</settings>
	<settings>
		<key>Notes</key>
		<value>sync.example.com</value>
		<readonly/>
	</settings>
	<driver>
		<name>Serial Driver</name>
	</driver>
	<driver>
		<name>Modem Driver</name>
	</driver>
	<driver>
		<name>Serial Driver</name>
	</driver>
	<extractor>
		<library>lib/libalp_memo.so</library>
	</extractor>
</manifest>
