pass-map-first:
  editions: [compiled]
  layout: [map-first]
  why: The map and the pool may come in either order.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
  detected: { unnamed: android compiled }
pass-two-pools:
  editions: [compiled]
  layout: [two-pools]
  why: Of two pools before the nodes, a device uses the last.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-after-nodes:
  editions: [compiled]
  layout: [pool-last]
  why: A device stops looking for a pool at the first node.
  diagnostics:
    - { rule: axml/missing-pool, line: 1 }
  report: { diagnostics: [{ offset: 32, column: 1 }] }
