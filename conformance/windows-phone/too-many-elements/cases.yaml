pass-several-tasks:
  editions: ["7.1"]
  why: Extended tasks and their agents may repeat.
fail-app:
  editions: ["7.1"]
  why: The page speaks of one App, and sets no limit.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 16 }
fail-capabilities:
  editions: ["7.1"]
  why: The page speaks of one Capabilities, and sets no limit.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 7 }
fail-default-task:
  editions: ["7.1"]
  why: The page speaks of the default task, and sets no limit.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 7 }
fail-primary-token:
  editions: ["7.1"]
  why: The page speaks of one primary token, and sets no limit.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 14 }
fail-tile-title:
  editions: ["7.1"]
  why: The page speaks of the title of a tile, and sets no limit.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 12 }
fail-extensions-8-0:
  editions: ["8.0"]
  why: Published manifests have protocols in the same section as other extensions.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 19 }
fail-default-language-8-1:
  editions: ["8.1"]
  why: Published manifests have further languages in Languages.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 3 }
fail-same-template-8-1:
  editions: ["8.1"]
  why: A repeated template is one too many, but no second kind of tile.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/too-many-elements, line: 14 }
