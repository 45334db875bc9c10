pass-true-and-false:
  editions: ["5.5", current]
  why: Both values of each flag.
  normal:
    manifest: { children: [{ attributes: { multiple: true, nodisplay: true, taskmanage: false } }, {}, {}, {}, {}] }
pass-digit-for-the-schema:
  editions: [current]
  why: Only the schema looks at `mainapp` and `enabled`, and it takes digits.
  normal:
    manifest: { children: [{ attributes: { mainapp: true, enabled: false } }] }
fail-capital:
  editions: ["5.5", current]
  why: The installer compares the text exactly.
  diagnostics:
    - { rule: tizen/boolean, line: 3 }
fail-digit:
  editions: ["5.5", current]
  why: The schema takes `1`, but the parser does not.
  diagnostics:
    - { rule: tizen/boolean, line: 3 }
fail-empty:
  editions: ["5.5", current]
  why: An empty flag is not an absent one.
  diagnostics:
    - { rule: tizen/boolean, line: 3 }
fail-padded:
  editions: ["5.5", current]
  why: The parser does not trim a flag.
  diagnostics:
    - { rule: tizen/boolean, line: 3 }
fail-watch:
  editions: ["5.5", current]
  why: "`yes` is no boolean."
  diagnostics:
    - { rule: tizen/boolean, line: 3 }
fail-widget:
  editions: ["5.5", current]
  why: "`main` is a flag, not a name."
  diagnostics:
    - { rule: tizen/boolean, line: 3 }
fail-component:
  editions: ["5.5", current]
  not_binding: [current]
  why: The flags of a component are booleans too.
  diagnostics:
    - { rule: tizen/boolean, line: 4 }
fail-account:
  editions: ["5.5", current]
  why: The account parser refuses all but `true` and `false`.
  diagnostics:
    - { rule: tizen/boolean, line: 5 }
fail-splash-screen:
  editions: ["5.5"]
  not_binding: all
  why: "\"Using Additional Manifest Elements\" lists only `true` and `false`."
  diagnostics:
    - { rule: tizen/boolean, line: 5 }
fail-schema-flag:
  editions: [current]
  why: The schema refuses a capital too.
  diagnostics:
    - { rule: tizen/boolean, line: 2 }
pass-digit-on-widget:
  editions: [current]
  why: Only the schema looks at `main`, and it takes digits.
pass-nodisplay:
  editions: ["5.5", current]
  why: The home screen shows a UI application unless `nodisplay` is true, and never a service.
  facts:
    id: "org.example.notes"
    version_name: "1.2.3"
    components: [{ kind: "service-application", name: "org.example.notes.sync" }, { kind: "ui-application", name: "org.example.notes.hidden" }, { kind: "ui-application", name: "org.example.notes.plain" }, { kind: "ui-application", name: "org.example.notes.shown" }]
    launchers: ["org.example.notes.plain", "org.example.notes.shown"]
