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
