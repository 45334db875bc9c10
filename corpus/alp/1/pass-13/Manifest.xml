<manifest
	name="org.example.memo"
	version="40"
	searchpath="/rsc/^l/:/rsc/:/"
	textdomain="^N">
	<application>
		<enable-theme>false</enable-theme>
		<FindVersion>1.0</FindVersion>
		<description>Sets the date and time</description>
		<entry>memo_main</entry>
		<transient>false</transient>
		<name>x  notes&#13;
sample</name>
		<icon>/rsc/logo.png</icon>
	</application>
	<about>
		<version>0.1</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<logo>icon.png</logo>
	</about>
	<extractor>
		<library>lib/libalp_codec.so</library>
	</extractor>
	<extractor>
		<extractorlib>libalp_memo.so</extractorlib>
		<library>lib/libnosg.so</library>
	</extractor>
	<extractor_for>
		<extension>wav</extension>
		<mimetype>audio/ogg</mimetype>
	</extractor_for>
	<supplemental_for>
		<extension>ogg</extension>
		<mimetype>audio/ogg</mimetype>
	</supplemental_for>
	<settings>
		<key>font-size</key>
		<value>Radio</value>
		<readonly />
	</settings>
	<settings>
		<value>Größe</value>
		<key>Photo Viewer</key>
	</settings>
</manifest>
