<manifest name="org.example.apps.clock" version="6">
	<application>
		<name>World Clock</name>
		<icon>c.png</icon>
	</application>
	<about>
		<version>Notes</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<reference>
		<optional />
		<to>bar:org.example.sync</to>
	</reference>
	<reference>
		<to>bar:org.example.sync</to>
	</reference>
	<settings>
		<key>font-size</key>
		<value>12</value>
	</settings>
	<settings>
		<key>font-size</key>
		<value>Radio</value>
	</settings>
	<settings>
		<key>Привет: café	café</key>
		<value>sync.example.com</value>
	</settings>
	<extractor />
	<supplemental_for>
		<extension>jpg</extension>
		<mimetype>audio/ogg</mimetype>
	</supplemental_for>
</manifest>
