pass-level:
  editions: [source, merged]
  why: API levels are integers.
  normal:
    manifest: { children: [{ attributes: { "android:minSdkVersion": 21, "android:targetSdkVersion": 34 } }, {}] }
pass-code-name:
  editions: [source, merged, compiled]
  why: A preview has a name instead of a level.
  normal:
    manifest: { children: [{ attributes: { "android:minSdkVersion": "Baklava" } }, {}] }
fail-release-number:
  editions: [source, merged, compiled]
  why: The number of a release is no API level.
  diagnostics:
    - { rule: android/sdk-version, line: 3 }
fail-platform-folder:
  editions: [source, merged, compiled]
  why: The name of an SDK folder is no code name.
  diagnostics:
    - { rule: android/sdk-version, line: 3 }
pass-decimal:
  editions: [compiled]
  why: A device reads a decimal integer as an API level.
  normal:
    manifest: { children: [{ attributes: { "android:minSdkVersion": 21, "android:targetSdkVersion": 34 } }, {}] }
pass-of-request:
  editions: [compiled]
  why: On a request, a device passes over a version that is no integer.
pass-number-and-code-name:
  editions: [source]
  why: A level is read as a number in any base, and a code name as text.
  facts:
    id: "com.example.app"
    version_code: 16
    version_name: "1.0"
    min_sdk: 24
    target_sdk: "Baklava"
fail-code-name-with-spaces:
  editions: [source]
  why: A code name is one word.
  diagnostics:
    - { rule: android/sdk-version, line: 3 }
pass-level-of-request:
  editions: [source, merged]
  why: The minimum of a request is a number, as that of the app is.
  normal:
    manifest: { children: [{ attributes: { "android:minSdkVersion": 28 } }, {}] }
