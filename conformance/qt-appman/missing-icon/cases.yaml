pass-any-image:
  editions: ["5.11", current]
  why: The page prescribes no name for the icon.
fail-absent:
  editions: ["5.11"]
  why: The page requires an icon.
  diagnostics:
    - { rule: qt-appman/missing-icon, line: 4 }
fail-empty:
  editions: ["5.11"]
  not_binding: all
  why: The loader refuses an empty icon.
  diagnostics:
    - { rule: qt-appman/missing-icon, line: 5 }
fail-alias:
  editions: ["5.11"]
  why: An alias needs its own icon.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/missing-icon, line: 4 }
warn-absent:
  editions: [current]
  why: Today only the installer insists on an icon.
  diagnostics:
    - { rule: qt-appman/missing-icon, line: 4 }
warn-empty-in-package:
  editions: [current]
  why: The installer takes an empty icon for none.
  diagnostics:
    - { rule: qt-appman/missing-icon, line: 5 }
