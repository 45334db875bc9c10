pass-one:
  editions: ["7.1"]
  why: This shows the app in the hub.
  normal:
    manifest: { children: [{ attributes: { HubType: 1 } }] }
pass-other:
  editions: ["7.1"]
  why: The page does not close the list.
  normal:
    manifest: { children: [{ attributes: { HubType: 2 } }] }
fail-boolean:
  editions: ["7.1"]
  why: The type is an integer.
  diagnostics:
    - { rule: windows-phone/hub-type, line: 2 }
fail-fraction-8-0:
  editions: ["8.0"]
  why: The 7.1 page wants an integer, which a fraction is not.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/hub-type, line: 3 }
fail-empty-8-1:
  editions: ["8.1"]
  why: The 7.1 page wants an integer, which a blank is not.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/hub-type, line: 3 }
