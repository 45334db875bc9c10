pass-successors-8-0:
  editions: ["8.0"]
  why: These replace the media library and the front camera of 7.1.
warn-capabilities-8-0:
  editions: ["8.0"]
  why: No known app for 8 has these two.
  diagnostics:
    - { rule: windows-phone/obsolete, line: 6 }
    - { rule: windows-phone/obsolete, line: 7 }
warn-template-8-0:
  editions: ["8.0"]
  why: The old template survives in a few apps.
  diagnostics:
    - { rule: windows-phone/obsolete, line: 11 }
warn-xna-8-1:
  editions: ["8.1"]
  why: No known app for 8 uses XNA.
  diagnostics:
    - { rule: windows-phone/obsolete, line: 3 }
