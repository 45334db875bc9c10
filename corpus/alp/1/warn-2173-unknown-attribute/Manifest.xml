<?xml version="1.0" encoding="windows-1252"?>
<manifest
	name="org.example.codec"
	version="21"
	textdomain="bar-^n">
	<application>
		<name>Calculator</name>
		<icon>icon_memo.png</icon>
		<default-category>Multimedia</default-category>
	</application>
	<about somethingElse="true">
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<version>0.1</version>
	</about>
	<settings>
		<key>sort-order</key>
		<value>12</value>
	</settings>
</manifest>