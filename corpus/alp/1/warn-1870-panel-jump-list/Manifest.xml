<manifest name="org.example.clock" version="33" bindtextdomain="rsc/locale">
    <application>
        <name>Voice Recorder</name>
        <backgrounding>preferred</backgrounding>
        <!-- <unclosed attribute='x' & -->
        <icon>icon_memo.png</icon>
        <prefpanel>true</prefpanel>
        <description>Sets the date and time</description>
        <jump-list>always</jump-list>
    </application>
    <about>
        <!--]]> - -->
        <version>2.0 beta</version>
        <copyright>Notes</copyright>
    </about>
    <extractor>
        <extractorlib>lib/libmemo.so</extractorlib>
    </extractor>
    <extractor_for>
        <extension>3gp</extension>
        <mimetype>audio/ogg</mimetype>
    </extractor_for>
    <settings>
        <key>sync-interval</key>
        <value>12</value>
        <readonly />
    </settings>
</manifest>
