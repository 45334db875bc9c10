<manifest name="com.example.apps.codec" version="1472681797" searchpath="/rsc/^l/:/">
  <application>
    <name>Memo</name>
    <icon>icon.png</icon>
    <jump-list>never</jump-list>
    <prefpanel>false</prefpanel>
    <transient>true</transient>
  </application>
  <about>
    <version>1.2.3</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <notifications>
    <register />
  </notifications>
  <notifications>
    <register />
  </notifications>
  <extractor>
    <library>lib/libalp_codec.so</library>
  </extractor>
  <supplemental_for>
    <extension>png</extension>
    <mimetype>audio/ogg</mimetype>
  </supplemental_for>
  <supplemental_for>
    <extension>3gp</extension>
    <mimetype>image/jpeg</mimetype>
  </supplemental_for>
  <export>
    <library>libcodec.so</library>
    <as>libsync.so.3</as>
  </export>
  <export>
    <library>libogg.so</library>
    <classpath>classes/</classpath>
  </export>
  <reference>
    <to>bar:org.example.sync</to>
  </reference>
  <settings>
    <key>sync-interval</key>
    <value>sync.example.com</value>
    <readonly />
  </settings>
</manifest>
