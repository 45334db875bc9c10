pass-verified:
  editions: [source, merged, compiled]
  why: The device asks the site.
pass-declined:
  editions: [source, merged, compiled]
  why: The site is another's, and the filter says so.
pass-browser:
  editions: [source, merged, compiled]
  why: A filter for every host has no site to ask.
warn-web-link:
  editions: [source, merged, compiled]
  why: The link opens in the browser.
  diagnostics:
    - { rule: advice/unverified-link, line: 5 }
warn-on-launcher:
  editions: [source, merged, compiled]
  why: The filter has no link to verify.
  diagnostics:
    - { rule: advice/unverified-link, line: 5 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkWarning`, and is told not to.
pass-own-scheme:
  editions: [source]
  why: Only web links are verified.
pass-not-browsable:
  editions: [source]
  why: A browser hands no link to this filter.
pass-any-host:
  editions: [source]
  why: Links to any site cannot be verified.
pass-file-viewer:
  editions: [source]
  why: The filter is for files of one type.
pass-launcher-with-link:
  editions: [source]
  why: The filter of the launcher has the web link too.
