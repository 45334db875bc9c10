pass-application:
  editions: ["5.11", current]
  why: Every key of an application that is not deprecated.
  normal:
    manifest:
      categories: ["media", "tuner"]
      documentUrl: "fm"
      capabilities: ["cameraAccess", "locationAccess"]
      version: "1.2.1-alpha3"
      opengl: { desktopProfile: "core", esMajorVersion: 3, esMinorVersion: 2 }
pass-application-with-intents:
  editions: [current]
  why: Since 5.12 an application may have intents and logging.
pass-package:
  editions: [current]
  why: Every key of a package.
  normal:
    manifest:
      applications: [{ icon: "tuner.png", name: { en: "Tuner" }, categories: ["tuner"] }]
      intents: [{ icon: "tune.png", description: { en: "Changes the frequency" }, handleOnlyWhenRunning: true }]
pass-inherited:
  editions: [current]
  why: Applications and intents take four keys from their package, also in place of an empty value.
  normal:
    manifest:
      applications:
        - { icon: "icon.png", name: { en: "Radio" }, description: { en: "Listens" }, categories: ["media"], version: null }
      intents: [{ icon: "icon.png", name: { en: "Radio" }, description: { en: "Listens" }, categories: ["media"] }]
fail-built-in:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Early files have this key, which neither loader knows.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-letter-case:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Letter case counts, and the loaders refuse a key that they do not know.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-non-breaking-space:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: A non-breaking space is part of the key, not indentation.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-curly-quotes:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Curly quotes are part of the key.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-merge-key:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Qt does not merge maps.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-number:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: A key that is not a string is unknown too.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-in-opengl:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: The loaders refuse other keys in opengl.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 11 }
fail-alias-id-in-application:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Only an alias has an aliasId.
  detected: { unnamed: qt-appman current }
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-description-in-application:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Only a package has a description.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-code-in-alias:
  editions: ["5.11"]
  not_binding: all
  why: The loader refuses all but four keys in an alias.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 8 }
fail-later-keys:
  editions: ["5.11"]
  not_binding: all
  why: Intents and logging came with 5.12.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
    - { rule: qt-appman/unknown-key, line: 12 }
fail-removed-keys:
  editions: [current]
  why: Release 5.12 dropped these three keys.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
    - { rule: qt-appman/unknown-key, line: 11 }
    - { rule: qt-appman/unknown-key, line: 12 }
fail-application-keys-in-package:
  editions: [current]
  why: The keys of an application do not belong to the package.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
    - { rule: qt-appman/unknown-key, line: 11 }
fail-old-keys-in-package-application:
  editions: [current]
  why: An application in a package lacks some keys of the older format.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
    - { rule: qt-appman/unknown-key, line: 11 }
    - { rule: qt-appman/unknown-key, line: 12 }
    - { rule: qt-appman/unknown-key, line: 13 }
fail-watchdog-in-application:
  editions: [current]
  why: Only an application in a package has a watchdog.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
fail-in-watchdog:
  editions: [current]
  why: Only the System UI has a Wayland watchdog.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 11 }
    - { rule: qt-appman/unknown-key, line: 13 }
fail-in-logging:
  editions: [current]
  why: The keys of logging are a closed list.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 11 }
    - { rule: qt-appman/unknown-key, line: 13 }
fail-handled-by-in-package:
  editions: [current]
  why: A package calls this key handlingApplicationId.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 12 }
fail-handler-in-application:
  editions: [current]
  why: Only the intents of a package have this key.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 12 }
pass-byte-order-mark:
  editions: [current]
  facts: { version_name: one }
  why: The loader drops a byte-order mark from the start of a key or a value.
  normal:
    manifest: { version: one }
fail-removed-key-in-package:
  editions: [current]
  why: A package has no `preload`, and is not taken for a file of release 5.11 because of it.
  detected: { unnamed: qt-appman current, named: qt-appman current }
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 6 }
fail-misspelt-required-key:
  editions: ["5.11", current]
  why: A misspelt `runtime` is one mistake, so it is not also reported as missing.
  not_binding: ["5.11"]
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 9 }
fail-misspelt-handler:
  editions: [current]
  why: A misspelt `handlingApplicationId` is one mistake, so it is not also reported as missing.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 15 }
fail-misspelt-minor-version:
  editions: [current]
  why: A misspelt half of the OpenGL ES version is one mistake, so the other half is not reported as alone.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 12 }
fail-value-of-unknown-key:
  editions: [current]
  why: The loader stops at the unknown key, so what it holds is not judged.
  diagnostics:
    - { rule: qt-appman/unknown-key, line: 10 }
pass-own-appearance:
  editions: [current]
  why: An application or an intent keeps its own icon, name, description and categories.
  normal:
    manifest:
      applications: [{ icon: "tuner.png", name: { en: "Tuner" }, description: { en: "Tunes" }, categories: ["audio"] }]
      intents: [{ icon: "scan.png", name: { en: "Scan" }, description: { en: "Scans" }, categories: ["search"] }]
