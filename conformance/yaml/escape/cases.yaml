pass-named:
  format: qt-appman
  editions: ["5.11", current]
  why: These are the named escapes of YAML 1.1, apart from that for NUL.
  normal:
    manifest: {"applicationProperties": {"private": {"text": "\u0007\b\t\n\u000b\f\r\u001b \"\\\u0085\u00a0\u2028\u2029"}}}
pass-slash:
  format: qt-appman
  editions: [current]
  why: libyaml 0.2.5 takes JSON's escape for a slash.
  normal:
    manifest: {"documentUrl": "fm/1"}
pass-hexadecimal:
  format: qt-appman
  editions: ["5.11", current]
  why: Two, four or eight digits name a character.
  normal:
    manifest: {"name": {"en": "Rádio 📻"}}
pass-line-break:
  format: qt-appman
  editions: ["5.11", current]
  why: An escaped line break and the indentation after it are dropped.
  normal:
    manifest: {"name": {"en": "Radio"}}
pass-single-quotes:
  format: qt-appman
  editions: ["5.11", current]
  why: Between single quotes, a backslash is itself.
  normal:
    manifest: {"documentUrl": "C:\\qml\\new"}
fail-windows-path:
  format: qt-appman
  editions: ["5.11", current]
  why: No escape starts with q.
  diagnostics:
    - { rule: yaml/escape, line: 10 }
fail-apostrophe:
  format: qt-appman
  editions: ["5.11", current]
  why: An apostrophe has no escape.
  diagnostics:
    - { rule: yaml/escape, line: 7 }
fail-too-few-digits:
  format: qt-appman
  editions: ["5.11", current]
  why: This escape needs four digits.
  diagnostics:
    - { rule: yaml/escape, line: 7 }
fail-surrogate-pair:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Unlike JSON, libyaml takes no surrogates.
  diagnostics:
    - { rule: yaml/escape, line: 7 }
fail-beyond-unicode:
  format: qt-appman
  editions: ["5.11", current]
  why: The last character is U+10FFFF.
  diagnostics:
    - { rule: yaml/escape, line: 7 }
pass-nul:
  format: qt-appman
  editions: [current]
  why: YAML has an escape for NUL, and today's loader keeps what follows it.
  normal:
    manifest: { version: "one\u0000two" }
