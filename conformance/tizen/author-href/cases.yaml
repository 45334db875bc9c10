pass-url:
  editions: ["5.5", current]
  why: A whole URL.
pass-host-alone:
  editions: ["5.5", current]
  why: The vendor's examples leave out the scheme.
warn-words:
  editions: ["5.5", current]
  why: A sentence is no web site.
  diagnostics:
    - { rule: tizen/author-href, line: 3 }
pass-ipv6-address:
  editions: ["5.5", current]
  why: A host may be an IPv6 address in brackets.
pass-empty:
  editions: ["5.5", current]
  why: An empty value counts as none.
pass-other-letters:
  editions: ["5.5", current]
  why: A host and a path may have letters outside ASCII.
warn-path-alone:
  editions: ["5.5", current]
  why: A path names no host.
  diagnostics:
    - { rule: tizen/author-href, line: 2 }
warn-scheme-alone:
  editions: ["5.5", current]
  why: No host follows the scheme.
  diagnostics:
    - { rule: tizen/author-href, line: 2 }
