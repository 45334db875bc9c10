pass-alias:
  editions: ["5.11"]
  why: An alias is in a file with a descriptive name.
  file: info-medium-wave.yaml
fail-alias-in-main-file:
  editions: ["5.11"]
  why: The main file must hold an application.
  detected: { named: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/file-name, line: 2 }
fail-application-in-alias-file:
  editions: ["5.11"]
  why: Every file named like an alias must hold one.
  detected: { named: qt-appman current }
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/file-name, line: 2 }
warn-package-in-alias-file:
  editions: [current]
  why: Today's loader opens only info.yaml.
  detected: { named: qt-appman current }
  file: info-big.yaml
  diagnostics:
    - { rule: qt-appman/file-name, line: 2 }
