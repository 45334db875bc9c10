pass-stated:
  editions: [source]
  why: Any target will do.
pass-target-30:
  editions: [source]
  why: The target is known to be low enough.
pass-unity:
  editions: [source]
  why: Unity completes its own activity.
warn-unknown-target:
  editions: [source]
  why: The build may well target API 31 or later.
  diagnostics:
    - { rule: advice/implicit-export, line: 4 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `IntentFilterExportedReceiver`, and is told not to.
pass-amended:
  editions: [source]
  why: The marker shows that another file declares the activity.
pass-stated-in-main:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The main manifest has the attribute.
pass-no-filter:
  editions: [source]
  why: A component without a filter is not exported by default.
warn-each-component:
  editions: [source]
  why: Aliases, services and receivers need the attribute too.
  diagnostics:
    - { rule: advice/implicit-export, line: 5 }
    - { rule: advice/implicit-export, line: 10 }
    - { rule: advice/implicit-export, line: 15 }
