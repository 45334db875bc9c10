pass-tpk:
  format: tizen
  editions: [current]
  why: The installer copies the icon out of its folder.
  package: []
pass-256-kib:
  format: qt-appman
  editions: ["5.11", current]
  why: An icon may take 256 KiB.
  package:
    - pad: { name: icon.png, size: 262144 }
fail-tpk:
  format: tizen
  editions: [current]
  why: The installer fails when it cannot copy the first icon of a native application.
  package:
    - remove: shared/res/icons/notes.png
  diagnostics:
    - { rule: package/required-icon, line: 3 }
fail-ampkg:
  format: qt-appman
  editions: [current]
  why: The installer needs the icon.
  package:
    - remove: icon.png
  diagnostics:
    - { rule: package/required-icon, line: 1 }
fail-over-256-kib:
  format: qt-appman
  editions: [current]
  why: The installer refuses a larger icon.
  package:
    - pad: { name: icon.png, size: 262145 }
  diagnostics:
    - { rule: package/required-icon, line: 1 }
fail-old-icon-of-another-name:
  format: qt-appman
  editions: ["5.11"]
  why: Release 5.11 needs `icon.png`, whichever icon the manifest names.
  package:
    - remove: icon.png
  diagnostics:
    - { rule: package/required-icon, line: 1 }
pass-old-icon-beside-another:
  format: qt-appman
  editions: ["5.11"]
  why: Release 5.11 takes `icon.png` at the start, and the named icon anywhere.
  package: []
fail-jsapp:
  format: tizen
  editions: [current]
  why: The installer copies the first icon of a `jsapp`, as it does that of a `capp`.
  package:
    - remove: shared/res/icons/notes.png
  diagnostics:
    - { rule: package/required-icon, line: 3 }
fail-tpk-only-in-res:
  format: tizen
  editions: [current]
  why: The installer looks in `res/icons/` only for an icon whose name has no folder.
  package:
    - rename: { name: shared/res/icons/notes.png, to: res/icons/icons/notes.png }
  diagnostics:
    - { rule: package/required-icon, line: 3 }
