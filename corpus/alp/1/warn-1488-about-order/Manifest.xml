<?xml version="1.0" encoding="UTF-8"?>
<manifest
	name="org.example.apps.clock"
	version="7"
	desired_filename="scl">
	<!--]]> - -->
	<about>
		<version>2.0 beta</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<application>
		<name>Memo</name>
		<icon>/rsc/logo.png</icon>
	</application>
	<settings>
		<key>server</key>
		<value>12</value>
	</settings>
	<about/>
</manifest>
