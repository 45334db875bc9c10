<manifest name="org.example.apps.codec" version="36" textdomain="^N">
  <settings>
    <key>sync-interval</key>
    <value>true</value>
  </settings>
  <application>
    <name>Voice Recorder</name>
    <icon>icon.png</icon>
  </application>
  <about>
    <version>1.0</version>
    <copyright>設定 &gt; café</copyright>
    <logo>/rsc/logo.png</logo>
  </about>
  <settings>
    <key>font-size</key>
    <value>true</value>
  </settings>
</manifest>
