pass-others-blank:
  editions: [compiled]
  layout: [blank-names, utf-8]
  why: Only the attributes that the installer finds by name need theirs.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
warn-blank:
  editions: [compiled]
  layout: [blank-name manifest@versionCode]
  why: The first pass of the installer finds no version code. The second finds it by id.
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
  normal:
    manifest: { attributes: { "android:versionCode": 7 } }
  report: { diagnostics: [{ offset: 468, column: 1 }] }
warn-no-namespace:
  editions: [compiled]
  layout: [no-namespace manifest@versionCode]
  why: A lookup by name needs the namespace too.
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
  normal:
    manifest: { attributes: { "android:versionCode": 7 } }
warn-overlay:
  editions: [compiled]
  layout: [blank-name overlay@targetPackage]
  why: The first pass of the installer finds the target of an overlay by name.
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
  normal:
    manifest: { children: [{ attributes: { "android:targetPackage": "com.example.other" } }, {}] }
warn-sdk-versions:
  editions: [compiled]
  why: The installer's first pass finds both versions by name.
  layout: [blank-name uses-sdk@minSdkVersion, blank-name uses-sdk@targetSdkVersion]
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
warn-application-flags:
  editions: [compiled]
  why: The installer's first pass finds these flags of the application by name.
  layout:
    - blank-name application@debuggable
    - blank-name application@multiArch
    - blank-name application@extractNativeLibs
    - blank-name application@useEmbeddedDex
    - blank-name application@use32bitAbi
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
warn-root-attributes:
  editions: [compiled]
  why: The installer's first pass finds these attributes of the root by name.
  layout:
    - blank-name manifest@versionCodeMajor
    - blank-name manifest@revisionCode
    - blank-name manifest@installLocation
    - blank-name manifest@isolatedSplits
    - blank-name manifest@isSplitRequired
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
    - { rule: axml/attribute-name, line: 1 }
warn-profileable:
  editions: [compiled]
  why: The installer's first pass finds `android:shell` by name.
  layout: [blank-name profileable@shell]
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
pass-no-namespace-by-id:
  editions: [compiled]
  why: A lookup by id ignores the namespace.
  layout: [no-namespace application@label]
  facts: { label: Notes }
