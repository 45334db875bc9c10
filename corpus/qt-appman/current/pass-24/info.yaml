
formatType: "am-package"
formatVersion: 1
---
id: io.qt.navigation
icon: icon.png
applications: #
    - id: 'io.qt.music'
      code: 'main'
      runtime: "native"
