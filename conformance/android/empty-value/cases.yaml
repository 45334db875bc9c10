pass-label-and-value:
  editions: [source, merged]
  why: Text that is no name may be empty.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:value": "" } }] }] }
fail-action:
  editions: [source, merged]
  why: aapt2 refuses an empty action or category.
  diagnostics:
    - { rule: android/empty-value, line: 6 }
    - { rule: android/empty-value, line: 7 }
fail-feature:
  editions: [source, merged]
  why: aapt2 refuses an empty feature.
  diagnostics:
    - { rule: android/empty-value, line: 3 }
fail-library:
  editions: [source, merged]
  why: aapt2 refuses an empty library.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
fail-authorities:
  editions: [source, merged]
  why: aapt2 builds this, and the device refuses it.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
fail-permission:
  editions: [source, merged]
  why: The merger finds no name. aapt2 and the device let the request through.
  not_binding: [merged]
  diagnostics:
    - { rule: android/empty-value, line: 3 }
