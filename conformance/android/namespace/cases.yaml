pass-other-prefix:
  editions: ["2010", source, merged, compiled]
  why: Attributes are matched by address, not by prefix.
  normal:
    manifest: { attributes: { "android:versionCode": 7 } }
pass-declared-inside:
  editions: [source, merged, compiled]
  why: The declaration may stand on the element that uses it.
  normal:
    manifest: { children: [{ attributes: { "android:hasCode": false } }] }
fail-https:
  editions: ["2010", source, merged]
  why: The page says what the address should be. With this one, the device misses the version code.
  not_binding: ["2010"]
  detected: { unnamed: android source }
  diagnostics:
    - { rule: android/namespace, line: 2 }
fail-res-auto:
  editions: ["2010", source, merged]
  why: The page says what the address should be. No attribute uses this one, so nothing is lost.
  not_binding: all
  diagnostics:
    - { rule: android/namespace, line: 2 }
fail-rebound-inside:
  editions: [source, merged]
  why: A later declaration can undo a right one.
  diagnostics:
    - { rule: android/namespace, line: 4 }
pass-other-prefix-in-library:
  editions: [source]
  why: With no package and a prefix of its own, only the address shows the format.
  detected: { unnamed: android source }
