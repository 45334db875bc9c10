pass-application-icon:
  editions: [current]
  why: The page asks only of the icon of the package that it be beside the manifest.
warn-folder:
  editions: ["5.11", current]
  why: Release 5.12 refuses an icon in another folder.
  diagnostics:
    - { rule: qt-appman/icon-path, line: 5 }
warn-absolute:
  editions: ["5.11", current]
  why: The page asks for a path that is relative to the manifest.
  diagnostics:
    - { rule: qt-appman/icon-path, line: 5 }
