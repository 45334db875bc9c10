<?xml version="1.0" encoding="utf-8"?>
<manifest
	name="com.example.clock"
	version="0">
	<application>
		<name>Calculator</name>
		<icon>icon.png</icon>
	</application>
	<about>
		<version>1.0</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<settings>
		<key>font-size</key>
		<value>sync.example.com</value>
	</settings>
</manifest>
