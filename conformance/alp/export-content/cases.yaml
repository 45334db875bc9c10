pass-library:
  editions: ["1"]
  why: Without as, the name is the last segment of the path.
  normal:
    defaults: [{ property: export, which: 0, key: as, value: somelib.so }]
pass-classpath:
  editions: ["1"]
  why: An export may add only to the class path.
  normal:
    defaults: []
pass-both:
  editions: ["1"]
  why: An export may do both.
fail-empty:
  editions: ["1"]
  why: The page requires a library only in order to export one, and this export has nothing to export.
  not_binding: all
  diagnostics:
    - { rule: alp/export-content, line: 2 }
fail-only-as:
  editions: ["1"]
  why: The page requires a library only in order to export one, and here there is only a new name.
  not_binding: all
  diagnostics:
    - { rule: alp/export-content, line: 2 }
pass-library-with-references:
  editions: ["1"]
  why: The name is the last segment of the path, once its character references are resolved.
  normal:
    defaults: [{ property: export, which: 0, key: as, value: somelib.so }]
