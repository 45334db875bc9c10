pass-different:
  editions: ["5.5", current]
  why: A control that differs in one part is another key, and so is a data control.
pass-other-application:
  editions: ["5.5", current]
  why: The database keeps the keys of each application apart.
pass-metadata-values:
  editions: [current]
  why: Later guides repeat a key with another value.
warn-control:
  editions: ["5.5", current]
  why: The installer of 2016 refuses a second control that is the same.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 7 }
warn-overlapping-controls:
  editions: ["5.5", current]
  why: The installer of 2016 refuses two controls that share one combination.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 9 }
warn-inside-control:
  editions: ["5.5", current]
  why: The installer of 2016 refuses a MIME type twice in one control.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 4 }
warn-empty-uri:
  editions: ["5.5", current]
  why: The installer of 2016 stores an empty URI as none, and so finds a repeat.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 7 }
warn-category:
  editions: [current]
  why: The installer of 2016 refuses a category twice.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 5 }
warn-datacontrol:
  editions: ["5.5", current]
  why: The installer of 2016 refuses a data control twice.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 5 }
warn-metadata:
  editions: ["5.5", current]
  why: The installer of 2016 refuses a key twice, and the same value adds nothing.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 5 }
pass-one-part-differs:
  editions: ["5.5", current]
  why: Controls may differ in their URI alone, and data controls in their provider or type alone.
pass-same-name-of-two-kinds:
  editions: [current]
  why: A category and a metadata key are stored apart, so they may have one name.
warn-metadata-without-value:
  editions: ["5.5", current]
  why: A key without a value can be repeated too.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 4 }
warn-last-of-256-combinations:
  editions: [current]
  why: A control stands for every combination of its URIs and MIME types, up to the 256th.
  diagnostics:
    - { rule: tizen/duplicate-declaration, line: 38 }
