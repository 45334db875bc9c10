<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<manifest package = "org.acme.chat">
<application></application>
</manifest>