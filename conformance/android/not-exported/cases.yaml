pass-exported:
  editions: [source, merged, compiled]
  why: The launcher may start it.
pass-through-alias:
  editions: [source, merged, compiled]
  why: The alias is exported, whatever its target is.
warn-launcher:
  editions: [source, merged, compiled]
  why: The launcher is another app.
  diagnostics:
    - { rule: android/not-exported, line: 4 }
warn-link:
  editions: [source, merged, compiled]
  why: The browser is another app.
  diagnostics:
    - { rule: android/not-exported, line: 4 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkUrlError`, and is told not to.
pass-internal-filter:
  editions: [source]
  why: The filter is for the app's own intents.
pass-main-without-launcher:
  editions: [source]
  why: No launcher looks for the action without its category.
warn-alias:
  editions: [source, merged, compiled]
  why: The launcher starts the alias, so it does not help that the target is exported.
  diagnostics:
    - { rule: android/not-exported, line: 5 }
pass-half-a-filter:
  editions: [source, merged, compiled]
  why: A link needs both `VIEW` and `BROWSABLE`, and a launcher both `MAIN` and `LAUNCHER`.
pass-from-resource:
  editions: [source, merged]
  why: The resource may be true.
