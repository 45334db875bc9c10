pass-1:
  editions: ["2010", source, merged, compiled]
  why: The lowest code.
  normal:
    manifest: { attributes: { "android:versionCode": 1 } }
pass-2100000000:
  editions: ["2010", source, merged, compiled]
  why: The highest code that Google Play takes.
  normal:
    manifest: { attributes: { "android:versionCode": 2100000000 } }
warn-0:
  editions: ["2010", source, merged]
  why: Google Play takes only positive codes.
  diagnostics:
    - { rule: android/version-code-range, line: 2 }
  normal:
    manifest: { attributes: { "android:versionCode": 0 } }
warn-2100000001:
  editions: ["2010", source, merged]
  why: One more than Google Play takes.
  diagnostics:
    - { rule: android/version-code-range, line: 2 }
warn-hexadecimal-negative:
  editions: ["2010", source, merged]
  why: All 32 bits set is minus one.
  diagnostics:
    - { rule: android/version-code-range, line: 2 }
  normal:
    manifest: { attributes: { "android:versionCode": -1 } }
pass-0:
  editions: [compiled]
  why: A device installs a package whose version code is 0.
  normal:
    manifest: { attributes: { "android:versionCode": 0 } }
