<?xml version="1.0" encoding="UTF-8"?>
<manifest version="1869231187">
	<application>
		<name>World Clock</name>
		<icon>icon.png</icon>
	</application>
	<about>
		<version>1.0</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<notifications>
		<register/>
	</notifications>
	<notifications>
		<register/>
	</notifications>
	<settings>
		<value>sync.example.com</value>
		<key>font-size</key>
	</settings>
	<settings>
		<key>main</key>
		<value>true</value>
	</settings>
</manifest>