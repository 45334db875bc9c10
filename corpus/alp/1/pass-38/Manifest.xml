<manifest name="org.example.apps.clock" version="1" textdomain="^N" bindtextdomain="">
	<application>
		<name>Voice Recorder</name>
		<icon>/rsc/logo.png</icon>
		<backgrounding>preferred</backgrounding>
		<default-category>Games</default-category>
		<Default_env>DEBUG=1;TZ=UTC;</Default_env>
		<description>Sets the date and time</description>
		<hidden>true</hidden>
		<vendor>Example Software</vendor>
	</application>
	<application>
		<name>Memo</name>
		<icon>icon_memo.png</icon>
		<description>Takes notes</description>
		<transient>false</transient>
		<vendor>Radio</vendor>
	</application>
	<about>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<version>2.0 beta</version>
		<logo>/rsc/logo.png</logo>
	</about>
	<notifications>
		<register/>
	</notifications>
	<extractor>
		<library>lib/libcodec.so</library>
		<extractorlib>lib/libcodec.so</extractorlib>
	</extractor>
	<extractor>
		<!-- a comment -->
		<library>lib/libcodec.so</library>
		<extractorlib>lib/libogg.so</extractorlib>
	</extractor>
	<extractor>
		<library>libalp_memo.so</library>
	</extractor>
	<extractor_for>
		<extension>wav</extension>
		<mimetype>audio/mpeg</mimetype>
	</extractor_for>
	<extractor_for>
		<mimetype>audio/x-wav</mimetype>
		<extension>mp3</extension>
	</extractor_for>
	<supplemental_for>
		<extension>mp3</extension>
		<mimetype>image/jpeg</mimetype>
	</supplemental_for>
	<reference>
		<to>bar:org.example.sync</to>
		<optional/>
	</reference>
	<settings>
		<key>sync-interval</key>
		<value>12</value>
	</settings>
	<statusslip>
		<library>libalp_clock.so</library>
		<AlertIcon>attention.png</AlertIcon>
	</statusslip>
</manifest>