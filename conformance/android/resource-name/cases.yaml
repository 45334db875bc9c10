pass-characters:
  editions: [source, merged]
  why: A name may hold dots, underscores, hyphens and letters of any script.
pass-escaped-question:
  editions: [source, merged, compiled]
  why: The backslash keeps the question mark as text.
  normal:
    manifest: { children: [{ attributes: { "android:label": "? for help" } }] }
fail-space:
  editions: [source, merged]
  why: No resource has a space in its name.
  diagnostics:
    - { rule: android/resource-name, line: 3 }
fail-folder:
  editions: [source, merged]
  why: Resources have no folders.
  diagnostics:
    - { rule: android/resource-name, line: 3 }
fail-question:
  editions: [source, merged]
  why: Text that starts with a question mark is read as a reference.
  diagnostics:
    - { rule: android/resource-name, line: 3 }
