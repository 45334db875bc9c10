pass-auto:
  editions: ["2010", source, merged, compiled]
  why: One of the three keywords.
  normal:
    manifest: { attributes: { "android:installLocation": "auto" } }
pass-internal-only:
  editions: ["2010", source, merged, compiled]
  why: One of the three keywords.
  normal:
    manifest: { attributes: { "android:installLocation": "internalOnly" } }
pass-prefer-external:
  editions: ["2010", source, merged, compiled]
  why: One of the three keywords.
  normal:
    manifest: { attributes: { "android:installLocation": "preferExternal" } }
pass-default:
  editions: ["2010"]
  why: The page makes internal storage the default.
  normal:
    manifest: { attributes: { "android:installLocation": "internalOnly" } }
pass-unspecified:
  editions: [source, merged, compiled]
  why: Today's parser keeps an absent location apart from the three.
  normal:
    manifest: { attributes: { "android:installLocation": null } }
pass-padded:
  editions: [source, merged]
  why: aapt2 trims the word.
  normal:
    manifest: { attributes: { "android:installLocation": "auto" } }
pass-reference:
  editions: [source, merged, compiled]
  why: aapt2 takes a reference.
  normal:
    manifest: { attributes: { "android:installLocation": { reference: "@integer/location" } } }
fail-capital:
  editions: ["2010", source, merged]
  why: The keywords are case-sensitive.
  diagnostics:
    - { rule: android/install-location, line: 2 }
fail-number:
  editions: ["2010", source, merged]
  why: The compiled number is no keyword.
  diagnostics:
    - { rule: android/install-location, line: 2 }
fail-reference:
  editions: ["2010"]
  why: The page accepts only the keywords.
  diagnostics:
    - { rule: android/install-location, line: 2 }
