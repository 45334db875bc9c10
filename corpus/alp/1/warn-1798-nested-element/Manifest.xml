<?xml version="1.0" encoding="utf-8"?>
<!-- <unclosed attribute='x' & -->
<manifest name="org.example.apps.recorder" version="5">
	<application>
		<name>World Clock<somethingElse /></name>
		<icon>icon_memo.png</icon>
	</application>
	<about>
		<version>1.0</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<settings>
		<value>Photo Viewer</value>
		<key>server</key>
	</settings>
</manifest>
