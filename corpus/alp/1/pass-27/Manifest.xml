<manifest
	name="org.example.clock"
	version="16"
	arch="i386"
	desired_filename="memo"
	searchpath="/rsc/^l/:/rsc/:/"
	textdomain="memo"
	bindtextdomain="rsc">
	<application>
		<name>Voice Recorder</name>
		<!-- two
lines -->
		<icon>mhgiyjca.png</icon>
		<backgrounding>supported</backgrounding>
		<Default_env>LANG=C;</Default_env>
		<description>Takes notes</description>
		<enable-theme>true</enable-theme>
		<entry>memo_main</entry>
		<hidden>false</hidden>
		<jump-list>never</jump-list>
		<transient>false</transient>
	</application>
	<about>
		<version>1.0</version>
		<copyright>Copyright (c) 2008 Example Inc.</copyright>
		<unheard-of/>
	</about>
	<extractor>
		<extractorlib>lib/libalp_sync.so</extractorlib>
	</extractor>
	<extractor_for>
		<extension>3gp</extension>
		<mimetype>audio/x-wav</mimetype>
	</extractor_for>
	<extractor_for>
		<extension>d.gz</extension>
		<mimetype>audio/ogg</mimetype>
	</extractor_for>
	<supplemental_for>
		<mimetype>image/png</mimetype>
		<extension>jpg</extension>
	</supplemental_for>
	<supplemental_for>
		<extension>3gp</extension>
		<mimetype>audio/mpeg</mimetype>
	</supplemental_for>
	<thumbnailer_for>
		<mimetype>image/png</mimetype>
		<extension>jpg</extension>
	</thumbnailer_for>
	<thumbnailer_for>
		<extension>png</extension>
		<mimetype>audio/x-wav</mimetype>
	</thumbnailer_for>
	<settings>
		<key>sync-interval</key>
		<value>Notes</value>
	</settings>
	<statusslip>
		<library>libalp_battery.so</library>
		<AlertIcon>/rsc/alert.png</AlertIcon>
	</statusslip>
	<driver>
		<name>Modem Driver</name>
	</driver>
</manifest>
