<?xml version="1.0" encoding="UTF-8"?>
<manifest
	name="com.example.clock"
	version="18">
	<application>
		<icon>icon_memo.png</icon>
		<name>Calculator</name>
		<prefpanel>true</prefpanel>
	</application>
	<about>
		<version>2.0 beta</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<settings>
		<key>server</key>
		<value>sync.example.com</value>
	</settings>
</manifest>
