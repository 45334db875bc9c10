%YAML 1.1
---
formatVersion: 1
formatType: am-application
id: com.example.browser
icon: app-icon.png
name:
  en: Photo Viewer
  en_US: Navigation
code: Main
runtime: native
capabilities:
  - cameraAccess
categories:
  - navigation
version: '1.1'
documentUrl: https://example.com/
