<?xml version="1.0" encoding="utf-8"?>
<manifest
	name="org.example.apps.memo"
	version="927068801">
	<settings>
		<key>sync-interval</key>
		<value>sync.example.com</value>
	</settings>
	<application>
		<name>Voice Recorder</name>
		<icon>icon_memo.png</icon>
		<Default_env>=C;</Default_env>
	</application>
	<about>
		<version>नमस्ते'sample</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<applicationz/>
</manifest>
