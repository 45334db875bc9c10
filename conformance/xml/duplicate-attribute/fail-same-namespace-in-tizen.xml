<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0"
    xmlns:a="http://www.w3.org/2001/XMLSchema-instance" a:schemaLocation="a b" xmlns:b="http://www.w3.org/2001/XMLSchema-instance" b:schemaLocation="a b">
  <ui-application exec="Notes" appid="org.example.notes" type="capp">
  </ui-application>
</manifest>
