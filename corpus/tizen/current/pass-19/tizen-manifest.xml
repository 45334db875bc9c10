<?xml version="1.0" encoding="utf-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="com.example.weather"
  version="2.5.3"
  res-version="2.9.4"
  res-type="שלום&#9;Radio">
  <privileges>
    <!-- two
lines -->
    <privilege>http://tizen.org/privilege/datasharing</privilege>
  </privileges>
  <profile name="tv" />
  <feature name="http://tizen.org/feature/network.wifi">true</feature>
</manifest>