<manifest name="org.example.recorder" version="39" arch="armel">
	<application>
		<name>Memo</name>
		<icon>icon_memo.png</icon>
	</application>
	<about>
		<version>1.2.3</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<settings>
		<key>Radio</key>
		<value>sync.example.com</value>
	</settings>
	<driver>
		<name>Modem Driver</name>
	</driver>
	<driver>
		<name>Modem Driver</name>
	</driver>
	<extractor>
		<library>lib/libalp_memo.so</library>
	</extractor>
	<thumbnailer_for>
		<extension>png</extension>
		<mimetype>image/jpeg</mimetype>
	</thumbnailer_for>
</manifest>
