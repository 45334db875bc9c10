pass-apart:
  editions: [source, merged, compiled]
  why: The link has a filter of its own.
pass-second-filter:
  editions: [source, merged, compiled]
  why: The first filter still gives the icon.
warn-scheme:
  editions: [source, merged, compiled]
  why: An intent without data does not match a filter with a scheme.
  diagnostics:
    - { rule: android/launcher-data, line: 9 }
pass-which-are-launchers:
  editions: [source]
  why: A launcher is an activity or alias with the action and the category in one filter.
  facts:
    launchers: ["com.example.app.Home", "com.example.app.Start"]
warn-mime-type:
  editions: [source]
  why: The launcher's intent has no type.
  diagnostics:
    - { rule: android/launcher-data, line: 8 }
warn-beside-other-filter:
  editions: [source]
  why: The filter without data is not the launcher's.
  diagnostics:
    - { rule: android/launcher-data, line: 11 }
warn-alias:
  editions: [source, merged, compiled]
  why: The launcher matches the filter of an alias in the same way.
  diagnostics:
    - { rule: android/launcher-data, line: 9 }
