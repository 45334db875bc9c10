pass-version-2-4:
  editions: ["5.5", current]
  why: The first version that has the element.
pass-version-10:
  editions: ["5.5", current]
  why: Versions are compared as numbers.
pass-metadata:
  editions: ["5.5", current]
  why: Older versions take the category as metadata.
warn-version-2-3:
  editions: ["5.5", current]
  why: A 2.3 device may refuse the element.
  diagnostics:
    - { rule: tizen/background-category-too-early, line: 4 }
warn-watch:
  editions: [current]
  why: A watch application can have the element too.
  diagnostics:
    - { rule: tizen/background-category-too-early, line: 6 }
