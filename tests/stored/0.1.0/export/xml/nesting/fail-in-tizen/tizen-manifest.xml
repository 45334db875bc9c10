<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application exec="Notes" appid="org.example.notes" type="capp">
</manifest>
