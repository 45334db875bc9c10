<?xml version="1.0" encoding="UTF-8"?>
<manifest
	name="org.example.codec"
	version="36"
	arch="arm"
	desired_filename="memo"
	searchpath="/rsc/^l/:/rsc/:/">
	<application>
		<name>Calculator</name>
		<icon>/rsc/logo.png</icon>
		<backgrounding>preferred</backgrounding>
		<description>Sets the date and time</description>
		<FindVersion>1.0</FindVersion>
		<hidden>false</hidden>
		<jump-list>always</jump-list>
		<prefpanel>false</prefpanel>
	</application>
	<about>
		<version>2.0 beta</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>/rsc/logo.png</logo>
	</about>
	<extractor>
		<library>lib/libalp_codec.so</library>
	</extractor>
	<extractor_for>/&gt;<mimetype>audio/ogg</mimetype><extension>wav</extension></extractor_for>
	<reference>
		<to>org.sqjmhr.wloed</to>
		<toz />
	</reference>
	<settings>
		<key>sort-order</key>
		<value>sync.example.com</value>
		<readonly />
	</settings>
	<statusslip>
		<AlertIcon>/rsc/alert.png</AlertIcon>
		<library>Notes</library>
	</statusslip>
	<statusslip>
		<library>libalp_battery.so</library>
		<AlertIcon>/rsc/alert.png</AlertIcon>
	</statusslip>
	<driver>
		<name>Modem Driver</name>
	</driver>
	<driver>
		<name>Modem Driver</name>
	</driver>
</manifest>
