pass-images:
  editions: [source, merged, compiled]
  why: A drawable, a mipmap and a colour can all be drawn.
warn-version-name:
  editions: ["2010", source, merged]
  why: The page speaks of a string resource.
  diagnostics:
    - { rule: android/resource-type, line: 2 }
warn-question-mark:
  editions: ["2010", source, merged]
  why: This reads as an attribute of the theme, not as text.
  diagnostics:
    - { rule: android/resource-type, line: 2 }
  normal:
    manifest: { attributes: { "android:versionName": { reference: "?beta" } } }
warn-icon:
  editions: [source, merged]
  why: A string cannot be drawn.
  diagnostics:
    - { rule: android/resource-type, line: 3 }
warn-theme:
  editions: [source, merged]
  why: A theme is a style.
  diagnostics:
    - { rule: android/resource-type, line: 3 }
warn-of-platform:
  editions: [compiled]
  why: The id of this theme is that of a layout.
  diagnostics:
    - { rule: android/resource-type, line: 3 }
