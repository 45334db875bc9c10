pass-permission-limit:
  editions: [source, merged, compiled]
  why: The limit is on one request, not on the app.
warn-last-version:
  editions: [source, merged, compiled]
  why: Google Play filters on the limit.
  diagnostics:
    - { rule: advice/device-limit, line: 3 }
warn-screens:
  editions: [source, merged, compiled]
  why: Every other size and density is shut out.
  diagnostics:
    - { rule: advice/device-limit, line: 3 }
