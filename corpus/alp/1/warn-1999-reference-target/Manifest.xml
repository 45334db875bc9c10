<?xml version="1.0" encoding="utf-8"?>
<manifest name="org.example.apps.memo">
    <!-- two
lines -->
    <reference />
</manifest>
