<manifest name="org.example.memo" version="16" searchpath="/rsc/^l/:/rsc/:/" bindtextdomain="rsc">
	<application>
		<name>Voice Recorder</name>
		<icon>/rsc/logo.png</icon>
	</application>
	<about>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<version>1.0</version>
	</about>
	<extractor>
		<library>libogg.so</library>
	</extractor>
	<supplemental_for>
		<extension>jpg</extension>
		<mimetype>audio/ogg</mimetype>
	</supplemental_for>
	<settings>
		<key>font-size</key>
		<value>by-date</value>
		<readonly/>
	</settings>
</manifest>
