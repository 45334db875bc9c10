pass-other-bases:
  editions: ["5.11", current]
  why: YAML 1.1 has binary and octal integers.
  normal:
    manifest: { opengl: { esMajorVersion: 3, esMinorVersion: 1 } }
fail-fraction:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: The page on configuration makes a major version an int, and today's loader insists.
  diagnostics:
    - { rule: qt-appman/number, line: 11 }
fail-quoted:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: In quotes, a number is a string, and the page on configuration asks for an int.
  diagnostics:
    - { rule: qt-appman/number, line: 12 }
fail-importance:
  editions: ["5.11"]
  why: Importance is a real number.
  diagnostics:
    - { rule: qt-appman/number, line: 10 }
fail-quit-time:
  editions: [current]
  why: The loader refuses a time for an OpenGL version, although it lets the same text pass as a quit time.
  diagnostics:
    - { rule: qt-appman/number, line: 11 }
pass-quit-time:
  editions: [current]
  why: The loader does not read a quit time, and no runtime takes it from a manifest.
  normal:
    manifest: { runtimeParameters: { quitTime: 1s } }
