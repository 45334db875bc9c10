formatVersion: +1
formatType : am-package
#key: [value
---
id: io.qt.music # it's "quoted", \ & *starred*
icon: acmze.png
applications:
-
  id: org.example.music
  runtime: unlisted # a comment
  code: Main