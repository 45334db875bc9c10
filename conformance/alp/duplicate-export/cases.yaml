pass-two-names:
  editions: ["1"]
  why: One library may be exported under several names.
  normal:
    properties:
      - { property: export, which: 0, key: library, value: "lib/somelib.so" }
      - { property: export, which: 1, key: library, value: "lib/somelib.so" }
      - { property: export, which: 1, key: as, value: fred.so }
warn-same-file-name:
  editions: ["1"]
  why: The folder is not part of the exported name.
  diagnostics:
    - { rule: alp/duplicate-export, line: 6 }
warn-same-as:
  editions: ["1"]
  why: Two links would have one name.
  diagnostics:
    - { rule: alp/duplicate-export, line: 8 }
warn-as-and-file-name:
  editions: ["1"]
  why: A new name may collide with a plain one.
  diagnostics:
    - { rule: alp/duplicate-export, line: 7 }
pass-renamed-apart:
  editions: ["1"]
  why: Libraries with one file name get different links when one is renamed.
  normal:
    defaults: [{ property: "export", which: 0, key: "as", value: "libcodec.so" }]
warn-character-reference:
  editions: ["1"]
  why: A link is named after the text of the path, however that is spelt.
  diagnostics:
    - { rule: alp/duplicate-export, line: 6 }
