	# a comment
formatVersion: 1
formatType: am-package
---
id: io.qt.settings
icon: icon.png
version: '2.6.4'
applications:
  - id: org.example.climate
    icon: fzulsj.svg
    description:
      zh: Finds the way
      en_US: Makes calls
    code: main
    runtime: native
    supportsApplicationInterface: TRUE
    capabilities: networkAccess
    applicationProperties:
      protected:
        priority: true
        '1.10': []
        server: .5
    watchdog:
      eventloop: {}
      quickwindow:
        warnTimeout: '0s'
