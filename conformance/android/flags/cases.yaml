pass-of-components:
  editions: [source, merged, compiled]
  why: Every flag of a component.
pass-of-permissions:
  editions: [source, merged, compiled]
  why: Every flag of a permission.
pass-spaces:
  editions: [source, merged]
  why: White space around a word is trimmed.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:configChanges": ["orientation", "screenSize"] } }] }] }
pass-empty:
  editions: [source, merged, compiled]
  why: No flag at all is allowed.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:configChanges": [] } }] }] }
pass-all-known:
  editions: [source, merged]
  why: aapt2 expands this word to every change.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:configChanges": ["allKnown"] } }] }] }
fail-unknown:
  editions: [source, merged]
  why: One word is in the wrong letter case.
  diagnostics:
    - { rule: android/flags, line: 4 }
fail-comma:
  editions: [source, merged]
  why: The separator is a bar.
  diagnostics:
    - { rule: android/flags, line: 4 }
fail-trailing-bar:
  editions: [source, merged]
  why: No word is empty.
  diagnostics:
    - { rule: android/flags, line: 4 }
fail-number:
  editions: [source, merged]
  why: The compiled number is no flag.
  diagnostics:
    - { rule: android/flags, line: 4 }
fail-all-known-and-more:
  editions: [source, merged]
  why: The word for all changes stands alone.
  diagnostics:
    - { rule: android/flags, line: 4 }
fail-recreating-change:
  editions: [source, merged]
  why: No change of that name restarts an activity.
  diagnostics:
    - { rule: android/flags, line: 4 }
fail-beside-flag-of-api-37:
  editions: [source]
  why: A flag of API 37 does not excuse an unknown one beside it.
  diagnostics:
    - { rule: android/flags, line: 3 }
    - { rule: android/flags, line: 5 }
fail-of-request:
  editions: [source]
  why: A request has no such flag.
  diagnostics:
    - { rule: android/flags, line: 3 }
