pass-tpk:
  format: tizen
  editions: ["5.5", current]
  why: The manifest lies at the root.
  package: []
pass-xap:
  format: windows-phone
  editions: ["7.1"]
  why: The manifest lies at the root, and need not be the first entry.
  package: []
pass-hybrid-wgt:
  format: tizen
  editions: [current]
  why: A hybrid widget has a native manifest beside its `config.xml`.
  file: app.wgt
  package:
    - add: config.xml
    - add: res/wgt/config.xml
pass-tpk-with-an-apk:
  format: tizen
  editions: ["5.5", current]
  why: A package of another platform among the files is data.
  package:
    - add: companion.apk
pass-aar:
  format: android
  editions: [source]
  why: A library has its manifest as text.
  file: library.aar
  package:
    - remove: classes.dex
    - add: classes.jar
pass-aab:
  format: android
  editions: [compiled]
  why: A bundle has a protocol buffer in each module.
  file: app.aab
  layout: [protobuf]
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
pass-apks:
  format: android
  editions: [compiled]
  why: bundletool stores the APKs of a set in folders.
  file: app.apks
  package:
    - nest: splits/base-master.apk
    - add: toc.pb
pass-xapk:
  format: android
  editions: [compiled]
  why: An XAPK names its base after the package.
  file: app.xapk
  package:
    - nest: org.example.notes.apk
    - write:
        name: manifest.json
        text: |
          {"split_apks": [{"file": "org.example.notes.apk", "id": "base"}]}
pass-apkm:
  format: android
  editions: [compiled]
  why: The APKs of a set may be deflated.
  file: app.apkm
  package:
    - nest: base.apk
    - entry: { name: base.apk, has: { method: 8 } }
    - add: info.json
fail-apk:
  format: android
  editions: [compiled]
  why: A device looks for `AndroidManifest.xml`.
  package:
    - remove: AndroidManifest.xml
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-apk-lower-case:
  format: android
  editions: [compiled]
  why: A device compares the name byte by byte.
  package:
    - rename: { name: AndroidManifest.xml, to: androidmanifest.xml }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-tpk-other-case:
  format: tizen
  editions: [current]
  why: The installer compares the name byte by byte.
  package:
    - rename: { name: tizen-manifest.xml, to: Tizen-Manifest.xml }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-in-a-folder:
  format: tizen
  editions: ["5.5", current]
  why: The project's folder was packed, rather than its content.
  package:
    - rename: { name: tizen-manifest.xml, to: notes/tizen-manifest.xml }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-web-widget:
  format: tizen
  editions: ["5.5", current]
  why: A web widget has no native manifest.
  file: app.wgt
  package:
    - rename: { name: tizen-manifest.xml, to: config.xml }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-silverlight:
  format: windows-phone
  editions: ["7.1"]
  why: A XAP for the browser has only `AppManifest.xaml`.
  package:
    - remove: WMAppManifest.xml
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-ampkg:
  format: qt-appman
  editions: ["5.11", current]
  why: The installer needs `info.yaml`.
  package:
    - remove: info.yaml
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-set-in-a-set:
  format: android
  editions: [compiled]
  why: The entries of a set are APKs.
  file: app.apkm
  package:
    - nest: base.apk
    - nest: base.apk
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
pass-xap-other-case:
  format: windows-phone
  editions: ["7.1"]
  why: A phone's file system ignores the letter case of the manifest's name.
  package:
    - rename: { name: WMAppManifest.xml, to: wmappmanifest.xml }
pass-aab-without-configuration:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: The module `base` marks a bundle, even without `BundleConfig.pb`.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
  facts:
    id: "com.example.app"
pass-aab-with-manifest-as-asset:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: Only a folder at the root is a module.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - add: base/assets/manifest/AndroidManifest.xml
fail-module-without-bundle:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: One folder with a manifest, neither `base` nor beside `BundleConfig.pb`, is no bundle.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: addon/manifest/AndroidManifest.xml }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
pass-xapk-with-an-apk-as-data:
  format: android
  editions: [compiled]
  why: Without `toc.pb`, only the APKs at the root belong to the set.
  file: app.xapk
  package:
    - nest: com.example.app.apk
    - add: Android/obb/extra.apk
    - write: { name: manifest.json, text: '{"package_name": "com.example.app"}' }
  facts:
    id: "com.example.app"
