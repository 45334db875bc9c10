<?xml version="1.0" encoding="utf-8"?>
<manifest
	name="org.example.apps.clock"
	version="7"
	arch="i386"
	desired_filename="world_clock"
	searchpath="/rsc/^l/:/rsc/:/"
	bindtextdomain="rsc/locale">
	<application>
		<name>Calculator</name>
		<icon>icon.png</icon>
		<description>main</description>
		<hidden>true</hidden>
		<jump-list>never</jump-list>
		<prefpanel>false</prefpanel>
		<transient>true</transient>
		<vendor>Example Software</vendor>
	</application>
	<application>
		<name>Photo Viewer</name>
		<icon>/rsc/logo.png</icon>
		<Default_env>DEBUG=1;TZ=UTC;</Default_env>
		<!-- a comment -->
		<entry>panel_main</entry>
		<jump-list>always</jump-list>
		<transient>unlisted</transient>
		<vendor>Example Software</vendor>
	</application>
	<about>
		<version>0.1</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>icon_memo.png</logo>
		<!-- two
lines -->
	</about>
	<about>
		<version>2.0 beta</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>icon_memo.png</logo>
	</about>
	<about>
		<version>2.0 beta</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>icon_memo.png</logo>
	</about>
	<notifications>
		<register />
	</notifications>
	<notifications>
		<register />
	</notifications>
	<notifications>
		<register />
	</notifications>
	<extractor>
		<library>libalp_ogg.so</library>
	</extractor>
	<extractor_for>
		<extension>jpg</extension>
		<mimetype>audio/mpeg</mimetype>
	</extractor_for>
	<supplemental_for>
		<extension>ogg</extension>
		<mimetype>video/3gpp</mimetype>
	</supplemental_for>
	<supplemental_for>
		<!--]]> - -->
		<extension>3gp</extension>
		<mimetype>image/jpeg</mimetype>
	</supplemental_for>
	<thumbnailer_for>
		<extension>jpg</extension>
		<mimetype>zagx/qvaxowfc</mimetype>
	</thumbnailer_for>
	<export>
		<library>lib/libalp_wav.so</library>
		<as>libcodec.so.1</as>
	</export>
	<export
		xmlns:extra="urn:example:extra"
		extra:x-extra="true">
		<library>libalp_sync.so</library>
		<classpath>classes/</classpath>
		<classpath>lib/memo.jar</classpath>
		<classpath>lib/memo.jar</classpath>
	</export>
	<settings>
		<key>Radio</key>
		<value>by-date</value>
	</settings>
	<settings>
		<value>sync.example.com</value>
		<key>sort-order</key>
	</settings>
	<settings>
		<key>font-size</key>
		<value>sync.example.com</value>
		<readonly />
	</settings>
	<statusslip>
		<library>example</library>
		<AlertIcon>/rsc/alert.png</AlertIcon>
	</statusslip>
	<statusslip>
		<library>libalp_battery.so</library>
		<AlertIcon>/rsc/alert.png</AlertIcon>
	</statusslip>
	<driver>
		<name>Modem Driver</name>
	</driver>
	<driver>
		<name>Serial Driver</name>
	</driver>
	<driver>
		<name>Größe</name>
	</driver>
	<extra:x-extra xmlns:extra="urn:example:extra" />
</manifest>