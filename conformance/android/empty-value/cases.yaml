pass-label-and-value:
  editions: [source, merged, compiled]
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
  editions: [source, merged, compiled]
  why: aapt2 builds this, and the device refuses it.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
fail-permission:
  editions: [source, merged]
  why: The merger finds no name. aapt2 and the device let the request through.
  not_binding: [merged]
  diagnostics:
    - { rule: android/empty-value, line: 3 }
pass-action-target-29:
  editions: [compiled]
  why: A device takes an empty action and category up to target 29.
fail-action-target-30:
  editions: [compiled]
  why: A device refuses an empty action and category from target 30.
  diagnostics:
    - { rule: android/empty-value, line: 7 }
    - { rule: android/empty-value, line: 8 }
pass-unasked:
  editions: [compiled]
  why: A device does not look at whether these names are empty.
fail-component:
  editions: [compiled]
  why: A device takes an empty name of a component for none.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
    - { rule: android/empty-value, line: 5 }
fail-declared-permission:
  editions: [compiled]
  why: A device takes an empty name of a permission, a group or a tree for none.
  diagnostics:
    - { rule: android/empty-value, line: 3 }
    - { rule: android/empty-value, line: 4 }
    - { rule: android/empty-value, line: 5 }
fail-class-of-application:
  editions: [compiled]
  why: A device refuses an empty class name on `<application>`.
  diagnostics:
    - { rule: android/empty-value, line: 3 }
    - { rule: android/empty-value, line: 4 }
    - { rule: android/empty-value, line: 5 }
    - { rule: android/empty-value, line: 6 }
fail-queried-package:
  editions: [compiled]
  why: A device refuses a queried package whose name is empty.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
fail-required-feature:
  editions: [compiled]
  why: A device refuses a required feature whose name is empty.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
fail-certificates:
  editions: [compiled]
  why: A device refuses an empty digest of a certificate.
  diagnostics:
    - { rule: android/empty-value, line: 4 }
    - { rule: android/empty-value, line: 6 }
