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
  why: The page gives the namespace as a default, and does not require it.
  not_binding: all
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-later-year:
  editions: ["7.1"]
  why: The page gives the namespace of 2009 as a default, and this is that of 8.0.
  not_binding: all
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-inherited-by-app:
  editions: ["7.1"]
  why: The page lets the xmlns of App be blank, and without it App inherits the root's namespace.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/namespace, line: 2 }
fail-earlier-year-8-0:
  editions: ["8.0"]
  why: No known manifest for 8.0 has the namespace of 7.1.
  not_binding: all
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-https-8-0:
  editions: ["8.0"]
  why: Published manifests have http, and a namespace is compared as text.
  not_binding: all
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-earlier-year-8-1:
  editions: ["8.1"]
  why: No known manifest for 8.1 has the namespace of 8.0.
  not_binding: all
  detected: { unnamed: windows-phone 8.1 }
  diagnostics:
    - { rule: windows-phone/namespace, line: 1 }
fail-inherited-by-language-8-1:
  editions: ["8.1"]
  why: In published manifests each child of the root has its own empty xmlns.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/namespace, line: 2 }
