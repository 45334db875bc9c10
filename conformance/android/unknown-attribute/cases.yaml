pass-page-attributes:
  editions: ["2010"]
  why: All the attributes that the page lists.
pass-foreign:
  editions: ["2010", source, merged, compiled]
  why: Attributes of other tools are left alone.
  normal:
    manifest: { attributes: { "{urn:example:ci}build": "42" } }
pass-feature-flag:
  editions: [source]
  why: Any element may depend on a feature flag, which the build names.
fail-misspelt:
  editions: ["2010", source, merged]
  why: aapt2 finds no attribute of this name. The page does not forbid other attributes.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/unknown-attribute, line: 2 }
fail-letter-case:
  editions: ["2010", source, merged]
  why: aapt2 matches names in their letter case. The page does not forbid other attributes.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/unknown-attribute, line: 2 }
fail-in-component:
  editions: [source, merged]
  why: Every element is held to the same names.
  diagnostics:
    - { rule: android/unknown-attribute, line: 4 }
fail-private:
  editions: [source, merged]
  why: The platform keeps this attribute to itself.
  diagnostics:
    - { rule: android/unknown-attribute, line: 4 }
fail-target-36:
  editions: [source, merged]
  why: API 36 has no such attribute.
  diagnostics:
    - { rule: android/unknown-attribute, line: 4 }
fail-compile-sdk-36:
  editions: [source, merged]
  why: API 36 has no such attribute.
  diagnostics:
    - { rule: android/unknown-attribute, line: 3 }
fail-compile-sdk-in-build:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The build compiles the app against API 36, which has no such attribute.
  diagnostics:
    - { rule: android/unknown-attribute, line: 3 }
