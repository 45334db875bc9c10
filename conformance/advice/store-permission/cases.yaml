pass-ordinary:
  editions: [source, merged, compiled]
  why: Any app may post notifications.
pass-removed:
  editions: [source]
  why: The request only removes a library's.
warn-install-packages:
  editions: [source, merged, compiled]
  why: The policy names the kinds of app that may install others.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
warn-call-log:
  editions: [source, merged, compiled]
  why: The policy keeps the call log for the default phone app.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
warn-one-policy-ignored:
  editions: [source]
  why: Lint has an issue for each policy of Google Play, and is told of one.
  diagnostics:
    - { rule: advice/store-permission, line: 4 }
