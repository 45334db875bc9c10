<manifest
  name="com.example.apps.codec"
  version="30"
  desired_filename="mlmf-bar"
  searchpath="/rsc/^l/:/">
  <application>
    <name>World Clock</name>
    <icon>icon.png</icon>
    <default-category>Utilities</default-category>
    <Default_env>DEBUG=1;TZ=UTC;</Default_env>
    <hidden>false</hidden>
    <jump-list>always</jump-list>
    <transient>false</transient>
    <extra:x-extra xmlns:extra="urn:example:extra"/>
  </application>
  <about>
    <version>1.0</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <extractor>
    <library>libcodec.so</library>
  </extractor>
  <thumbnailer_for xmlns:extra="urn:example:extra" extra:unheard-of="true">
    <extension>png</extension>
    <mimetype>audio/ogg</mimetype>
  </thumbnailer_for>
  <thumbnailer_for>
    <extension>hokq.gz</extension>
    <mimetype>audio/mpeg</mimetype>
  </thumbnailer_for>
  <export>
    <library>lib/libalp_ogg.so</library>
    <classpath>classes/</classpath>
    <classpath>classes/</classpath>
    <classpath>lib/memo.jar</classpath>
  </export>
  <reference>
    <to>com.example.fonts</to>
    <optional/>
    <extra:unheard-of xmlns:extra="urn:example:extra"/>
  </reference>
  <reference>
    <to>bar:com.example.codec</to>
    <optional/>
    <optionalz/>
  </reference>
  <reference>
    <to>bar:com.example.codec</to>
  </reference>
  <settings>
    <key>font-size</key>
    <value>by-date</value>
    <readonly/>
  </settings>
</manifest>
