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
  why: In YAML 1.2, which releases after 6.9 read, No is a string.
  normal:
    manifest: { name: { en: "No" } }
warn-version:
  editions: ["5.11", current]
  why: Without quotes, this version is the number 1.1.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
warn-boolean-name:
  editions: ["5.11", current]
  why: Without quotes, this name is a boolean in YAML 1.1.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 7 }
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
  why: The page asks for strings, but the loader hands the runtime these as numbers.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 11 }
    - { rule: qt-appman/unquoted-string, line: 13 }
  normal:
    manifest: { runtimeParameters: { arguments: ["--volume", 16], environmentVariables: { DEBUG: 1 } } }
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
warn-kept-text:
  editions: [current]
  why: Today's loader keeps the text of a string as it is written.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
    - { rule: qt-appman/unquoted-string, line: 11 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 12 }
  normal:
    manifest: { version: "1.10", documentUrl: "0x10", categories: ["No", "1000000.0", "0.00001", "100000.0"] }
warn-converted:
  editions: ["5.11"]
  facts: { version_name: "1.1" }
  why: Release 5.11 reads a number or a boolean, and turns that back into text.
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
    - { rule: qt-appman/unquoted-string, line: 11 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 12 }
  normal:
    manifest: { version: "1.1", documentUrl: "16", categories: ["false", "1e+06", "1e-05", "100000"] }
warn-lone-item-lost:
  editions: ["5.11"]
  why: Release 5.11 makes an empty list from a lone scalar that is no string.
  facts: { permissions: [] }
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
    - { rule: qt-appman/unquoted-string, line: 11 }
  normal:
    manifest: { categories: [], capabilities: [] }
warn-lone-number-kept:
  editions: [current]
  why: Today's loader makes a list of one from the text of a lone number.
  facts: { permissions: ["5"] }
  normal:
    manifest: { capabilities: ["5"] }
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 10 }
warn-converted-fractions:
  editions: ["5.11"]
  why: Qt drops the sign of zero, and writes an exponent only past five trailing zeros, or three zeros after the point.
  normal:
    manifest: { categories: ["0", "-2.5", "0.0001", "1.5e-05", "1200000", "1.2e+07", "inf"] }
  diagnostics:
    - { rule: qt-appman/unquoted-string, line: 11 }
    - { rule: qt-appman/unquoted-string, line: 12 }
    - { rule: qt-appman/unquoted-string, line: 13 }
    - { rule: qt-appman/unquoted-string, line: 14 }
    - { rule: qt-appman/unquoted-string, line: 15 }
    - { rule: qt-appman/unquoted-string, line: 16 }
    - { rule: qt-appman/unquoted-string, line: 17 }
