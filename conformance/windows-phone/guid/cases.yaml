pass-upper-case:
  editions: ["7.1"]
  why: The digits may be of either case.
  normal:
    manifest: { children: [{ attributes: { ProductID: "{3F2A9C1E-7B4D-4E8A-9C06-5D1B2A7E8F90}" } }] }
fail-page-example:
  editions: ["7.1"]
  why: The page's example has this placeholder where its table wants a GUID.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-short:
  editions: ["7.1"]
  why: A GUID has 128 bits, and this has 31 digits.
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-long:
  editions: ["7.1"]
  why: A GUID has 128 bits, and this has 33 digits.
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-not-hexadecimal:
  editions: ["7.1"]
  why: The digits are hexadecimal.
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-no-hyphens:
  editions: ["7.1"]
  why: The page's one GUID has hyphens, but it gives no syntax.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-one-brace:
  editions: ["7.1"]
  why: The page shows a GUID with two braces and with none, but gives no syntax.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-placeholder:
  editions: ["7.1"]
  why: The page wants a GUID, which a template's placeholder is not.
  diagnostics:
    - { rule: windows-phone/guid, line: 2 }
fail-consumer:
  editions: ["7.1"]
  why: The page's example has this blank where its table wants a GUID, and it is not also blamed for being the wrong id.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/guid, line: 16 }
fail-publisher-8-0:
  editions: ["8.0"]
  why: In published manifests PublisherID is a GUID.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/guid, line: 3 }
fail-proxy-8-1:
  editions: ["8.1"]
  why: In published manifests classes and interfaces are named by GUIDs.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/guid, line: 17 }
    - { rule: windows-phone/guid, line: 19 }
