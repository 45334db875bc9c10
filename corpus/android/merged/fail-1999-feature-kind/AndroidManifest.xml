<?xml version="1.0" encoding="utf-8"?>
<!-- two
lines -->
<manifest
  package="org.acme.radio">
  <!-- two
lines -->
  <uses-feature />
</manifest>
