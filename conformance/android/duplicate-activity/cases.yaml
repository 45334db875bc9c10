pass-other-package:
  editions: [source, merged, compiled]
  why: The same simple name in two packages.
fail-same-text:
  editions: [source, merged]
  why: Only lint refuses this, and stops a release build.
  not_binding: all
  diagnostics:
    - { rule: android/duplicate-activity, line: 5 }
fail-other-spellings:
  editions: [source, merged]
  why: To lint, all three names mean one class.
  not_binding: all
  diagnostics:
    - { rule: android/duplicate-activity, line: 5 }
    - { rule: android/duplicate-activity, line: 6 }
warn-twice:
  editions: [compiled]
  why: A device installs a package that declares an activity twice.
  diagnostics:
    - { rule: android/duplicate-activity, line: 5 }
pass-ignored:
  editions: [source]
  why: Only lint stops at two activities that are alike, and it is told not to.
fail-ignored-but-different:
  editions: [source]
  why: The merger stops at two that differ, whatever lint is told.
  diagnostics:
    - { rule: android/duplicate-activity, line: 5 }
pass-package-is-only-a-prefix:
  editions: [source]
  why: The second class is in another package, whose name starts with this one.
pass-ignored-parent-spelt-otherwise:
  editions: [source]
  why: The merger completes the name of the parent, so the two are alike.
warn-compiled-places:
  editions: [compiled]
  why: Both places are those of the printed text, which has a declaration and one line for each of these elements.
  report: { diagnostics: [{ column: 33, end_line: 5, end_column: 38, related: [{ line: 4 }] }] }
  diagnostics:
    - { rule: android/duplicate-activity, line: 4 }
