pass-activity:
  editions: [compiled]
  layout: [blank-names]
  why: The name of an activity is found by id.
  normal:
    manifest:
      children: [{ children: [{ attributes: { "android:name": .Main } }] }]
fail-action:
  editions: [compiled]
  layout: [blank-required-name action@name]
  why: A device refuses an action in which it finds no `android:name` by name.
  diagnostics:
    - { rule: axml/required-name, line: 1 }
fail-category:
  editions: [compiled]
  layout: [blank-required-name category@name]
  why: The same holds for a category.
  diagnostics:
    - { rule: axml/required-name, line: 1 }
fail-used-split:
  editions: [compiled]
  why: The installer looks for the name of a `<uses-split>` by name, and refuses one without.
  layout: [blank-required-name uses-split@name]
  diagnostics:
    - { rule: axml/required-name, line: 1 }
