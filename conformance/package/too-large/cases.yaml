pass-nested-apk:
  format: android
  editions: [compiled]
  why: A deflated base of 4 MiB is far below the limit.
  file: app.apkm
  package:
    - add: assets/map.bin
    - pad: { name: assets/map.bin, size: 4194304 }
    - nest: base.apk
    - entry: { name: base.apk, has: { method: 8 } }
fail-nested-apk:
  format: android
  editions: [compiled]
  why: The base is listed with one byte more than 8 GiB.
  not_binding: all
  file: app.apkm
  package:
    - nest: base.apk
    - entry: { name: base.apk, has: { method: 8 } }
    - entry: { name: base.apk, has: { listed-size: 8589934593 } }
  diagnostics:
    - { rule: package/too-large, line: 1 }
fail-tar-entry:
  format: qt-appman
  editions: ["5.11", current]
  why: An entry is listed with more than 8 GiB.
  not_binding: all
  package:
    - entry: { name: main.qml, has: { listed-size: 9000000000 } }
  diagnostics:
    - { rule: package/too-large, line: 1 }
