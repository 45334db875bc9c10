pass-unprefixed-of-root:
  editions: [source, merged, compiled]
  why: These attributes of the root have no prefix.
  normal:
    manifest: { attributes: { coreApp: true, updatableSystem: false } }
warn-on-root:
  editions: ["2010", source, merged, compiled]
  why: The device does not see this version code.
  diagnostics:
    - { rule: android/missing-prefix, line: 2 }
  normal:
    manifest: { attributes: { "android:versionCode": null, versionCode: "3" } }
warn-on-component:
  editions: [source, merged, compiled]
  why: The activity is not exported by this.
  diagnostics:
    - { rule: android/missing-prefix, line: 4 }
warn-unknown-name:
  editions: ["2010", source, merged, compiled]
  why: aapt2 passes any name without a prefix.
  diagnostics:
    - { rule: android/missing-prefix, line: 2 }
warn-beside-prefixed:
  editions: [source, merged, compiled]
  why: The name is there with its prefix too, so the other one is only ignored.
  diagnostics:
    - { rule: android/missing-prefix, line: 3 }
pass-marked-by-expo:
  editions: [source, merged]
  why: Expo marks its own filters, to replace them in the next build.
pass-ignored:
  editions: [source]
  why: Lint reports this as `MissingPrefix`, and is told not to.
warn-exported-target-30:
  editions: [source, merged]
  why: Up to API 30 the attribute is not needed, so only its prefix is missed.
  diagnostics:
    - { rule: android/missing-prefix, line: 5 }
warn-exported-without-filter:
  editions: [source, merged]
  why: Without a filter the attribute is not needed, so only its prefix is missed.
  diagnostics:
    - { rule: android/missing-prefix, line: 5 }
warn-compiled-place:
  editions: [compiled]
  why: An attribute in no namespace is printed without a prefix, and the finding spans its name.
  report: { diagnostics: [{ column: 18, end_line: 3, end_column: 23 }] }
  diagnostics:
    - { rule: android/missing-prefix, line: 3 }
