pass-forms:
  editions: [source, merged, compiled]
  why: Relative, bare, full, nested and in another script.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:name": ".ui.Main" } }, {}, {}, {}, {}] }] }
fail-hyphen:
  editions: [source, merged]
  why: A hyphen is in no identifier.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-digit-first:
  editions: [source, merged]
  why: No part starts with a digit.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-trailing-dot:
  editions: [source, merged]
  why: No part is empty.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-two-dots:
  editions: [source, merged]
  why: Only one dot makes a name relative.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-slash:
  editions: [source, merged]
  why: This is how a shell names a component.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-padded:
  editions: [source, merged]
  why: White space is not trimmed.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-empty:
  editions: [source, merged]
  why: An empty name is no class.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-symbol:
  editions: [source, merged]
  why: A symbol is no letter.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-reference:
  editions: [source, merged]
  why: The name of a component cannot come from a resource.
  diagnostics:
    - { rule: android/class-name, line: 4 }
fail-application:
  editions: [source, merged]
  why: The class of the application is optional, but not free.
  diagnostics:
    - { rule: android/class-name, line: 3 }
fail-backup-agent:
  editions: [source, merged]
  why: No class can have this name, although neither aapt2 nor the installer looks at it.
  not_binding: all
  diagnostics:
    - { rule: android/class-name, line: 3 }
pass-backup-agent-reference:
  editions: [source, merged, compiled]
  why: Only the device reads this class, so it may come from a resource.
pass-not-of-java:
  editions: [compiled]
  why: A device does not look at the syntax of a class name, and resolves a reference.
pass-full-names:
  editions: [source]
  why: The device puts the package before a name that starts with a dot or has none.
  facts:
    components: [{"kind": "activity", "name": "com.example.app.Help", "exported": false}, {"kind": "activity", "name": "com.example.app.ui.Home", "exported": true}, {"kind": "service", "name": "org.example.Sync", "exported": null}]
pass-names-left-open:
  editions: [source]
  why: Only the build knows the class behind a placeholder, and the value of a resource.
  facts:
    components: [{"kind": "activity", "name": "${home}", "exported": {"reference": "@bool/open"}}]
