pass-white-space:
  editions: ["7.1"]
  why: White space in an empty element is layout.
fail-capability:
  editions: ["7.1"]
  why: The page names a capability by an attribute, and is silent on text.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unexpected-text, line: 4 }
fail-stray-character-8-0:
  editions: ["8.0"]
  why: No known manifest has text between its tasks.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unexpected-text, line: 7 }
fail-language-8-1:
  editions: ["8.1"]
  why: Published manifests name a language by its attribute alone.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unexpected-text, line: 2 }
pass-padded-values:
  editions: ["7.1"]
  why: White space around a path or a field of a tile is layout.
  normal:
    manifest:
      children:
        - children:
            - { text: Icon.png }
            - {}
            - {}
            - { children: [{ children: [{ children: [{ text: Tile.png }, { text: 7 }, { text: Notes }] }] }] }
