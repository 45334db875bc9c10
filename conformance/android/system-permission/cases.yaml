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
pass-ignored-on-root:
  editions: [source]
  why: Lint reads `tools:ignore` on every enclosing element.
warn-ignored-on-sibling:
  editions: [source]
  why: What one element tells lint does not hold for the next.
  diagnostics:
    - { rule: android/system-permission, line: 4 }
warn-ignored-on-later-sibling:
  editions: [source]
  why: What one element tells lint does not hold for the one before.
  diagnostics:
    - { rule: android/system-permission, line: 3 }
pass-ignored-in-list:
  editions: [source]
  why: Lint splits the list at commas, and trims each id.
warn-ignored-in-spaced-list:
  editions: [source]
  why: Lint splits the list at commas only.
  diagnostics:
    - { rule: android/system-permission, line: 3 }
pass-ignored-in-lower-case:
  editions: [source]
  why: Lint compares ids in any letter case.
pass-ignored-with-studio-prefix:
  editions: [source]
  why: Lint takes Android Studio's name for an issue.
pass-category-ignored:
  editions: [source]
  why: Lint takes the category of an issue for its id.
warn-other-category-ignored:
  editions: [source]
  why: Lint files this issue under correctness.
  diagnostics:
    - { rule: android/system-permission, line: 3 }
pass-suppressed-by-comment:
  editions: [source]
  why: Lint reads Android Studio's comment on the line above.
warn-comment-on-sibling:
  editions: [source]
  why: Android Studio's comment holds only for the next element.
  diagnostics:
    - { rule: android/system-permission, line: 5 }
pass-removed:
  editions: [source]
  why: The element only removes the request of a library.
warn-empty-ignore:
  editions: [source]
  why: An empty list names no issue.
  diagnostics:
    - { rule: android/system-permission, line: 3 }
pass-granted-over-adb:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: In a project, a permission that a developer can grant over adb is taken to be meant.
