<manifest
	name="com.example.recorder"
	version="2147483647"
	desired_filename="world_clock"
	textdomain="bar-^n"
	bindtextdomain="rsc/locale">
	<application>
		<default-category>Utilities</default-category>
		<FindVersion>1.0</FindVersion>
		<Default_env>DEBUG=1;TZ=UTC;</Default_env>
		<name>World Clock</name>
		<transient>false</transient>
		<prefpanel>true</prefpanel>
		<hidden>true</hidden>
		<description>Takes notes</description>
	</application>
	<about>
		<version>1.2.3</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
	</about>
	<extractor>
		<library>lib/libalp_ogg.so</library>
	</extractor>
	<supplemental_for>
		<extension/>
		<mimetype>audio/x-wav</mimetype>
	</supplemental_for>
	<settings>
		<key>sort-order</key>
		<value>Notes</value>
	</settings>
	<settings>
		<key>Radio</key>
		<readonly/>
	</settings>
</manifest>
