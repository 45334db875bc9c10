pass-removed-and-alike:
  editions: [source]
  why: The merger compares elements without their markers.
pass-other-kinds:
  editions: [source]
  why: The two kinds of request have keys of their own.
pass-filters:
  editions: [source]
  why: An activity may have several filters with the same action.
fail-last-level:
  editions: [source]
  why: Only one of the requests has a limit.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 4 }
fail-written-default:
  editions: [source]
  why: An attribute that one element lacks is a difference, whatever its default.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 4 }
fail-value:
  editions: [source]
  why: The two values differ.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 5 }
fail-in-component:
  editions: [source]
  why: The merger looks into every element.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 6 }
fail-children:
  editions: [source]
  why: Both names mean one class, and only one has a filter.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 5 }
fail-despite-marker:
  editions: [source]
  why: A marker does not let a sibling replace another.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 4 }
fail-permission-label:
  editions: [source]
  why: The two have one level and group, but the merger compares all their attributes.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 4 }
fail-activity-and-its-removal:
  editions: [source]
  why: The merger compares an element that removes with one that declares.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 5 }
fail-relative-entry-values:
  editions: [source]
  why: The value of an entry is no class, so its spellings differ.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 5 }
pass-entries-spelt-like-classes:
  editions: [source]
  why: The name of an entry is no class, so these are two entries.
fail-relative-process:
  editions: [source]
  why: A process is no class, so the merger does not complete its name.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 5 }
fail-relative-action:
  editions: [source]
  why: An action is no class, so the two filters differ.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 9 }
fail-library-group-and-tree:
  editions: [source]
  why: The merger tells libraries, groups and trees apart by their names.
  diagnostics:
    - { rule: android/conflicting-duplicate, line: 5 }
    - { rule: android/conflicting-duplicate, line: 6 }
    - { rule: android/conflicting-duplicate, line: 9 }
