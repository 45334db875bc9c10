pass-tpk:
  format: tizen
  editions: ["5.5", current]
  why: The manifest lies at the root.
  package: []
  report: { member: "tizen-manifest.xml" }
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
  report: { member: "tizen-manifest.xml" }
  detected: { unnamed: tizen current }
pass-aar:
  format: android
  editions: [source]
  why: A library has its manifest as text.
  file: library.aar
  package:
    - remove: classes.dex
    - add: classes.jar
  report: { member: "AndroidManifest.xml" }
  detected: { unnamed: android source }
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
  report: { member: "base/manifest/AndroidManifest.xml" }
  detected: { unnamed: android compiled }
pass-apks:
  format: android
  editions: [compiled]
  why: bundletool stores the APKs of a set in folders.
  file: app.apks
  package:
    - nest: splits/base-master.apk
    - add: toc.pb
  report: { member: "splits/base-master.apk!/AndroidManifest.xml" }
  detected: { unnamed: android compiled }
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
  report: { member: "base.apk!/AndroidManifest.xml" }
fail-apk:
  format: android
  editions: [compiled]
  why: A device looks for `AndroidManifest.xml`.
  package:
    - remove: AndroidManifest.xml
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
  report: { member: null }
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
  detected: { unnamed: tizen current }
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
  report: { member: "base.apk" }
pass-xap-other-case:
  format: windows-phone
  editions: ["7.1"]
  why: A phone's file system ignores the letter case of the manifest's name.
  package:
    - rename: { name: WMAppManifest.xml, to: wmappmanifest.xml }
  report: { member: "wmappmanifest.xml" }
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
pass-xapk-base-by-id:
  format: android
  editions: [compiled]
  why: The listing gives the id `base` to one APK, which need not come first.
  package:
    - nest: notes.apk
    - repeat: notes.apk
    - rename: { name: notes.apk, to: camera.apk }
    - repeat: notes.apk
    - rename: { name: notes.apk, to: maps.apk }
    - write:
        name: manifest.json
        text: |
          {"split_apks": [{"file": "camera.apk", "id": "camera"}, {"file": "notes.apk", "id": "base"}, {"file": "maps.apk", "id": "maps"}]}
  file: app.xapk
  report: { member: "notes.apk!/AndroidManifest.xml" }
pass-xapk-base-by-package:
  format: android
  editions: [compiled]
  why: Where the listing has no splits, the base is named after the package.
  package:
    - nest: com.example.app.apk
    - repeat: com.example.app.apk
    - rename: { name: com.example.app.apk, to: camera.apk }
    - repeat: com.example.app.apk
    - rename: { name: com.example.app.apk, to: maps.apk }
    - write:
        name: manifest.json
        text: |
          {"package_name": "com.example.app"}
  file: app.xapk
  report: { member: "com.example.app.apk!/AndroidManifest.xml" }
pass-set-without-listing:
  format: android
  editions: [compiled]
  why: The base is the one APK that is not named like a split.
  package:
    - nest: tasks.apk
    - repeat: tasks.apk
    - rename: { name: tasks.apk, to: config.de.apk }
    - repeat: tasks.apk
    - rename: { name: tasks.apk, to: split_maps.apk }
    - add: icon.png
    - move: { name: icon.png, before: config.de.apk }
  file: app.xapk
  report: { member: "tasks.apk!/AndroidManifest.xml" }
pass-xapk-with-damaged-listing:
  format: android
  editions: [compiled]
  why: A listing that is no JSON does not hide the base.
  package:
    - nest: notes.apk
    - repeat: notes.apk
    - rename: { name: notes.apk, to: config.de.apk }
    - add: manifest.json
  file: app.xapk
  report: { member: "notes.apk!/AndroidManifest.xml" }
pass-apkm-base-last:
  format: android
  editions: [compiled]
  why: The base is `base.apk`, wherever it stands.
  package:
    - nest: base.apk
    - repeat: base.apk
    - rename: { name: base.apk, to: addon.apk }
    - add: info.json
  file: app.apkm
  report: { member: "base.apk!/AndroidManifest.xml" }
pass-apks-base-last:
  format: android
  editions: [compiled]
  why: The master split of the base module comes before all other APKs of a set.
  package:
    - nest: splits/base-master.apk
    - repeat: splits/base-master.apk
    - rename: { name: splits/base-master.apk, to: instant/instant-base-master.apk }
    - repeat: splits/base-master.apk
    - rename: { name: splits/base-master.apk, to: splits/base-de.apk }
    - add: toc.pb
  file: app.apks
  report: { member: "splits/base-master.apk!/AndroidManifest.xml" }
pass-apks-instant:
  format: android
  editions: [compiled]
  why: The set of an instant app has its base under `instant/`.
  package:
    - nest: instant/instant-base-master.apk
    - repeat: instant/instant-base-master.apk
    - rename: { name: instant/instant-base-master.apk, to: instant/instant-base-de.apk }
    - add: toc.pb
  file: app.apks
  report: { member: "instant/instant-base-master.apk!/AndroidManifest.xml" }
pass-apks-standalone:
  format: android
  editions: [compiled]
  why: A standalone APK is a whole app, and an asset slice is not.
  package:
    - nest: standalones/standalone-hdpi.apk
    - repeat: standalones/standalone-hdpi.apk
    - rename: { name: standalones/standalone-hdpi.apk, to: asset-slices/maps-master.apk }
    - add: toc.pb
  file: app.apks
  report: { member: "standalones/standalone-hdpi.apk!/AndroidManifest.xml" }
pass-extracted-splits:
  format: android
  editions: [compiled]
  why: Splits that were taken out of their folder still have `base-master.apk` as their base.
  package:
    - nest: base-master.apk
    - repeat: base-master.apk
    - rename: { name: base-master.apk, to: base-de.apk }
  file: app.apks
  report: { member: "base-master.apk!/AndroidManifest.xml" }
fail-apk-in-a-folder:
  format: android
  editions: [compiled]
  why: Only bundletool's sets, which have a `toc.pb`, keep APKs in folders.
  package:
    - nest: notes/base.apk
  file: app.xapk
  report: { member: null }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
fail-base-without-manifest:
  format: android
  editions: [compiled]
  why: The base APK of the set has no manifest.
  package:
    - remove: AndroidManifest.xml
    - nest: base.apk
  file: app.apkm
  report: { member: "base.apk" }
  diagnostics:
    - { rule: package/no-manifest, line: 1 }
