pass-in-application:
  editions: [source, merged, compiled]
  why: The device reads the metadata of the application.
warn-meta-data:
  editions: [source, merged, compiled]
  why: aapt2 takes metadata in the root, where the device skips it.
  diagnostics:
    - { rule: android/ignored-element, line: 3 }
warn-preferred:
  editions: [source, merged, compiled]
  why: Only an activity can be preferred.
  diagnostics:
    - { rule: android/ignored-element, line: 5 }
warn-child-package:
  editions: [source, merged, compiled]
  why: aapt2 still takes a package inside a package, which no device reads.
  diagnostics:
    - { rule: android/ignored-element, line: 3 }
warn-meta-data-without-value:
  editions: [compiled]
  why: A device skips this element, and so does not miss its value.
  diagnostics:
    - { rule: android/ignored-element, line: 3 }
warn-property:
  editions: [source, merged, compiled]
  why: aapt2 takes a property in a system service, where the device skips it.
  diagnostics:
    - { rule: android/ignored-element, line: 5 }
