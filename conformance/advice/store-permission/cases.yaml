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
warn-messages:
  editions: [source]
  why: The policy keeps messages for the default messaging app.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
    - { rule: advice/store-permission, line: 4 }
warn-background-location:
  editions: [source]
  why: Google Play asks why an app needs the location in the background.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
warn-exact-alarm:
  editions: [source]
  why: The policy keeps this permission for alarm clocks, timers and calendars.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
warn-full-screen-intent:
  editions: [source]
  why: Google Play grants it by default only for alarms and calls.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
warn-photos-and-videos:
  editions: [source]
  why: The policy sends occasional use to the photo picker.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
    - { rule: advice/store-permission, line: 4 }
warn-battery-exemption:
  editions: [source]
  why: Google Play allows the request only where Doze breaks the purpose of the app.
  diagnostics:
    - { rule: advice/store-permission, line: 3 }
