pass-apart:
  editions: [source, merged, compiled]
  why: The custom scheme has a filter of its own.
pass-unverified:
  editions: [source, merged, compiled]
  why: A filter that asks for no verification loses nothing.
warn-mixed:
  editions: [source, merged, compiled]
  why: The device skips a filter that is not for the web alone.
  diagnostics:
    - { rule: android/app-link-scheme, line: 10 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkSplitToWebAndCustom`, and is told not to.
pass-both-web-schemes:
  editions: [source]
  why: The device verifies both schemes.
