pass-of-api-37:
  editions: [source, merged]
  why: API 37 has these attributes, flags and permissions.
warn-target:
  editions: [source, merged]
  why: The platform that the app targets may define the attribute.
  diagnostics:
    - { rule: android/newer-attribute, line: 4 }
warn-code-name:
  editions: [source, merged]
  why: A preview may define the attribute.
  diagnostics:
    - { rule: android/newer-attribute, line: 4 }
warn-compile-sdk:
  editions: [source, merged]
  why: aapt2 looks the name up in the platform that the app is compiled against.
  diagnostics:
    - { rule: android/newer-attribute, line: 4 }
pass-text-of-api-37:
  editions: [source]
  why: This attribute of API 37 takes text.
warn-compile-sdk-37:
  editions: [source, merged]
  why: API 37 is the first whose attributes may be unknown.
  diagnostics:
    - { rule: android/newer-attribute, line: 3 }
warn-code-name-as-minimum:
  editions: [source, merged]
  why: The minimum may name a preview too.
  diagnostics:
    - { rule: android/newer-attribute, line: 4 }
warn-compile-sdk-in-build:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The build compiles the app against API 37.
  diagnostics:
    - { rule: android/newer-attribute, line: 3 }
