pass-empty-sections:
  editions: ["7.1"]
  why: A list may be empty, and so may a template.
fail-app:
  editions: ["7.1"]
  why: The page describes App, and does not call it required.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-element, line: 1 }
fail-tasks:
  editions: ["7.1"]
  why: The page does not call Tasks required, and the reference to a task is not blamed.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-element, line: 2 }
fail-default-task:
  editions: ["7.1"]
  why: The page's example has a default task, and its text does not require one.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-element, line: 5 }
fail-resolutions-8-0:
  editions: ["8.0"]
  why: The Store asks an app for 8 to list at least one resolution.
  diagnostics:
    - { rule: windows-phone/missing-element, line: 3 }
fail-file-types-8-0:
  editions: ["8.0"]
  why: Published manifests give each file association a type of file.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-element, line: 17 }
    - { rule: windows-phone/missing-element, line: 23 }
fail-no-resolution-8-1:
  editions: ["8.1"]
  why: The Store asks for at least one resolution.
  diagnostics:
    - { rule: windows-phone/missing-element, line: 16 }
fail-server-path-8-1:
  editions: ["8.1"]
  why: Published manifests give each server a path.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-element, line: 17 }
fail-misspelt-8-0:
  editions: ["8.0"]
  why: A misspelt section is missing, and is one mistake.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-element, line: 6 }
