<manifest
  name="org.example.apps.clock"
  version="8">
  <application>
    <name>sample</name>
    <icon>icon_memo.png</icon>
    <entry>main</entry>
  </application>
  <about>
    <version>2.0 beta</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <settings>
    <key>font-size</key>
    <value>sync.example.com</value>
  </settings>
  <EXPORT/>
</manifest>
