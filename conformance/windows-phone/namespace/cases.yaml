pass-prefixed-root:
  editions: ["7.1"]
  why: With a prefix on the root, App is in no namespace without saying so.
  normal:
    manifest: { name: Deployment }
pass-spare-prefixes:
  editions: ["7.1"]
  why: A serialiser may declare prefixes that it does not use.
fail-none:
  editions: ["7.1"]
  why: The root needs its namespace.
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-later-year:
  editions: ["7.1"]
  why: The namespace of 8.0 does not go with 7.1.
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-inherited-by-app:
  editions: ["7.1"]
  why: Without its empty xmlns, App inherits the namespace.
  diagnostics:
    - { rule: windows-phone/namespace, line: 2 }
fail-earlier-year-8-0:
  editions: ["8.0"]
  why: The namespace of 7.1 does not go with 8.0.
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-https-8-0:
  editions: ["8.0"]
  why: A namespace is compared as text.
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-earlier-year-8-1:
  editions: ["8.1"]
  why: The namespace of 8.0 does not go with 8.1.
  detected: { unnamed: windows-phone 8.1 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-inherited-by-language-8-1:
  editions: ["8.1"]
  why: Each child of the root needs its own empty xmlns.
  diagnostics:
    - { rule: windows-phone/namespace, line: 2 }
