<?xml version="1.0" encoding="utf-8"?>
<manifest
name = "com.example.apps.codec"></manifest>