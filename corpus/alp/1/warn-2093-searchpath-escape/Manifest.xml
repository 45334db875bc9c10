<?xml version="1.0" encoding="UTF-8"?>
<manifest
  name="com.example.codec"
  version="3"
  searchpath="/rsc/^n/">
  <application>
    <name>World Clock</name>
    <icon>icon_memo.png</icon>
    <Default_env>DEBUG=1;TZ=UTC;</Default_env>
  </application>
  <about>
    <version>1.2.3</version>
    <copyright>Copyright (c) 2008 Example Inc.</copyright>
  </about>
  <settings>
    <key>server</key>
    <value>sync.example.com</value>
  </settings>
</manifest>
