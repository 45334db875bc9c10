<?xml version="1.0" encoding="iso-8859-1"?>
<m:manifest xmlns:m = "http://tizen.org/ns/packages" package = "org.tizen.weather" version = "1.8.9" api-version = "5.5">
  <m:profile name = "common"/>
  <m:profile name = "tv"/>
  <m:profile name = "common"/>
  <m:ui-application appid = "org.example.steps.sync" exec = "notes" type = "webapp" nodisplay = "false" taskmanage = "true" process-pool = "true">
    <m:label>Notes</m:label>
    <m:category name = "http://tizen.org/category/wearable_clock"/>
    <m:background-category value = "system"/>
    <m:app-control>
      <m:operation name = "http://tizen.org/appcontrol/operation/edit"/>
      <m:mime name = "audio/mpeg"/>
    </m:app-control>
    <m:icon>radio.png</m:icon>
    <!--]]> - -->
  </m:ui-application>
  <m:ui-application appid = "kzy.bdqvscfoooooooooooooooooooooooooooooooooooooo" exec = "radio" type = "dotnet" multiple = "false" nodisplay = "false" taskmanage = "true">
    <m:label>Gallery</m:label>
    <m:app-control>
      <m:operation name = "http://tizen.org/appcontrol/operation/qg"/>
      <!-- a comment -->
      <m:mime name = "application/pdf"/>
    </m:app-control>
    <m:icon>radio.png</m:icon>
  </m:ui-application>
  <m:privileges>
    <!-- a comment -->
    <m:privilege>http://tizen.org/privilege/push</m:privilege>
    <m:privilege>http://tizen.org/privilege/network.set</m:privilege>
  </m:privileges>
  <m:feature name = "http://tizen.org/feature/camera"/>
  <m:feature name = "http://tizen.org/feature/location">true</m:feature>
  <m:feature name = "http://tizen.org/feature/camera">true</m:feature>
  <m:allowed-package id = "*"/>
  <!--]]> - -->
</m:manifest>
