pass-granted-in-settings:
  editions: [source, merged, compiled]
  why: The user can grant this signature permission in the settings.
pass-required-of-callers:
  editions: [source, merged, compiled]
  why: Asking it of callers keeps all but the system out.
pass-ignored:
  editions: [source]
  why: The developer has told lint that it is meant.
warn-requested:
  editions: [source, merged]
  why: Only the system installs packages unasked.
  diagnostics:
    - { rule: android/system-permission, line: 3 }
pass-all-ignored:
  editions: [source]
  why: Lint takes `all` for every issue.
warn-other-issue-ignored:
  editions: [source]
  why: Lint leaves out only the issues that are listed.
  diagnostics:
    - { rule: android/system-permission, line: 3 }
pass-needed-by-maui:
  editions: [source, merged, compiled]
  why: MAUI's battery API checks that the manifest has this request.
pass-built:
  editions: [compiled]
  why: A built package may be part of a system image, and no longer has the `tools:ignore` that says so.
