pass-quoted:
  editions: ["5.11", current]
  why: In quotes, a version keeps its last zero.
  normal:
    manifest: { version: "1.10" }
pass-three-parts:
  editions: ["5.11", current]
  why: With two dots, a version is no number.
  normal:
    manifest: { version: "1.2.3" }
pass-date-and-time:
  editions: ["5.11", current]
  why: Qt has no timestamps and no numbers in base 60.
  normal:
    manifest: { version: "2018-09-24", documentUrl: "12:30" }
pass-yaml-1-2:
  editions: [current]
  why: In YAML 1.2, No is a string.
  normal:
    manifest: { name: { en: "No" } }
warn-version:
  editions: ["5.11", current]
  why: Without quotes, this version is the number 1.1.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
  normal:
    manifest: { version: "1.10" }
warn-boolean-name:
  editions: ["5.11", current]
  why: Without quotes, this name is a boolean.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 7 }
  normal:
    manifest: { name: { en: "Off" } }
warn-numeric-id:
  editions: ["5.11", current]
  why: An id of digits is a number.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 4 }
  normal:
    manifest: { id: "2048" }
warn-null:
  editions: ["5.11", current]
  why: Null is not a string.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
warn-parameters:
  editions: ["5.11", current]
  why: Arguments and variables are strings too.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 11 }
    - { rule: qt-appman/unquoted-string, line: 13 }
  normal:
    manifest: { runtimeParameters: { arguments: ["--volume", "0x10"], environmentVariables: { DEBUG: "1" } } }
warn-lone-item:
  editions: [current]
  why: A scalar that stands for a list of one keeps its text, like any other item.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
    - { rule: qt-appman/unquoted-string, line: 11 }
  normal:
    manifest: { categories: ["2048"], capabilities: ["yes"] }
pass-exponent-in-yaml-1-1:
  editions: ["5.11", current]
  why: In YAML 1.1, a number with an exponent needs a point.
warn-exponent:
  editions: [current]
  why: Releases that read YAML 1.2 take this for a number.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 7 }
