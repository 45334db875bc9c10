pass-types:
  editions: ["5.11", current]
  why: Types, patterns and URL schemes have a slash.
warn-extension:
  editions: ["5.11", current]
  why: A file extension is not a MIME type.
  diagnostics:
    - { rule: qt-appman/mime-type, line: 12 }
warn-scheme:
  editions: ["5.11", current]
  why: A URL scheme needs its handler type.
  diagnostics:
    - { rule: qt-appman/mime-type, line: 10 }
warn-lone-empty-string:
  editions: [current]
  why: The loader makes a list of one from an empty string, and that is no type.
  normal:
    manifest: { mimeTypes: [""] }
  diagnostics:
    - { rule: qt-appman/mime-type, line: 10 }
