pass-empty-root:
  editions: ["5.5"]
  why: The guide makes every child optional.
pass-only-service:
  editions: [current]
  why: One application of any kind is enough.
pass-only-watch:
  editions: [current]
  why: One application of any kind is enough.
pass-only-widget:
  editions: [current]
  why: One application of any kind is enough.
pass-only-components:
  editions: [current]
  why: One application of any kind is enough.
pass-resource-package:
  editions: [current]
  why: A resource package has no application.
fail-empty-root:
  editions: [current]
  why: The schema refuses a root without children.
  diagnostics:
    - { rule: tizen/missing-application, line: 2 }
fail-only-privileges:
  editions: [current]
  why: The installer finds nothing to install.
  diagnostics:
    - { rule: tizen/missing-application, line: 2 }
pass-every-kind:
  editions: [current]
  why: Of all kinds of application, only UI and component-based ones are displayed.
  facts:
    label: "Notes"
    launchers: ["org.example.editor", "org.example.notes"]
    components:
      - { kind: component-based-application, name: org.example.editor }
      - { kind: ui-application, name: org.example.notes }
      - { kind: watch-application, name: org.example.face }
      - { kind: widget-application, name: org.example.tile }
