pass-off:
  editions: ["5.5", current]
  why: The other value of the guide.
  normal:
    manifest: { children: [{ attributes: { hw-acceleration: "off" } }] }
pass-absent:
  editions: ["5.5", current]
  why: "There is no default: the system setting decides."
  normal:
    manifest: { children: [{ attributes: { hw-acceleration: null } }] }
pass-older-values:
  editions: [current]
  why: The installer understands these too.
fail-not-defined:
  editions: ["5.5"]
  not_binding: all
  why: The guide lists "not defined" as the default, which is taken to mean an absent attribute.
  diagnostics:
    - { rule: tizen/hw-acceleration, line: 3 }
fail-true:
  editions: ["5.5"]
  why: The attribute is no boolean.
  diagnostics:
    - { rule: tizen/hw-acceleration, line: 3 }
warn-true:
  editions: [current]
  why: The installer refuses no value.
  diagnostics:
    - { rule: tizen/hw-acceleration, line: 3 }
