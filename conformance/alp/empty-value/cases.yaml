pass-one-character:
  editions: ["1"]
  why: No syntax or length is stated for a name.
fail-name:
  editions: ["1"]
  why: The page requires a name, and is silent on an empty one.
  not_binding: all
  diagnostics:
    - { rule: alp/empty-value, line: 1 }
fail-blank-name:
  editions: ["1"]
  why: The page requires a name, and is silent on a blank one.
  not_binding: all
  diagnostics:
    - { rule: alp/empty-value, line: 1 }
fail-extension:
  editions: ["1"]
  why: The page requires an extension, and is silent on an empty one.
  not_binding: all
  diagnostics:
    - { rule: alp/empty-value, line: 6 }
fail-mimetype:
  editions: ["1"]
  why: The page requires a MIME type, and is silent on a blank one.
  not_binding: all
  diagnostics:
    - { rule: alp/empty-value, line: 7 }
fail-library:
  editions: ["1"]
  why: The page is silent on an empty library, which names nothing to export.
  not_binding: all
  diagnostics:
    - { rule: alp/empty-value, line: 3 }
fail-classpath:
  editions: ["1"]
  why: The page is silent on an empty class path entry, which names nothing to add.
  not_binding: all
  diagnostics:
    - { rule: alp/empty-value, line: 3 }
