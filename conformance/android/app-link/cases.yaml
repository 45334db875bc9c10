pass-complete:
  editions: [source, merged, compiled]
  why: All that verification needs.
pass-scheme-from-resource:
  editions: [source, merged, compiled]
  why: The resource may well hold a web scheme.
warn-custom-scheme:
  editions: [source, merged, compiled]
  why: Only a web address can be verified.
  diagnostics:
    - { rule: android/app-link, line: 5 }
warn-no-host:
  editions: [source, merged, compiled]
  why: There is no site to ask.
  diagnostics:
    - { rule: android/app-link, line: 5 }
warn-not-browsable:
  editions: [source, merged, compiled]
  why: A browser cannot open the link.
  diagnostics:
    - { rule: android/app-link, line: 5 }
warn-custom-scheme-apart:
  editions: [source, merged, compiled]
  why: A `<data>` without a scheme adds none to the filter.
  diagnostics:
    - { rule: android/app-link, line: 5 }
pass-on-launcher:
  editions: [source, merged, compiled]
  why: The launcher starts the activity all the same, and no link is lost.
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkUrlError`, and is told not to.
