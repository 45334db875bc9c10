<manifest
  name="com.example.apps.memo"
  version="0">
  <application>
    <icon>/rsc/nqzfxurh.png</icon>
    <name>Calculator</name>
  </application>
  <about>
    <copyright>Radio</copyright>
    <version>2.0 beta</version>
  </about>
  <about>
    <version>0.1</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <settings>
    <value>true</value>
  </settings>
  <settings>
    <readonly/>
    <value>sync.example.com</value>
    <key>font-size</key>
  </settings>
</manifest>
