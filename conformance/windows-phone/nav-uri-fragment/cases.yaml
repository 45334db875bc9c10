pass-both-8-0:
  editions: ["8.0"]
  why: Each kind of association has its own fragment.
fail-protocol-8-0:
  editions: ["8.0"]
  why: The fragment of a protocol is fixed.
  diagnostics:
    - { rule: windows-phone/nav-uri-fragment, line: 17 }
fail-file-association-8-1:
  editions: ["8.1"]
  why: Published manifests give a file association another fragment than a protocol.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/nav-uri-fragment, line: 17 }
