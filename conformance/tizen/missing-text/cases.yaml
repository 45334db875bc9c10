pass-entities:
  editions: ["5.5", current]
  why: References and CDATA are text in XML, though the reader of 2016 fails on CDATA.
  normal:
    manifest: { children: [{ children: [{ text: "Café & <Bar>" }] }] }
pass-space:
  editions: ["5.5", current]
  why: The installer does not trim a label, so a space is text.
  normal:
    manifest: { children: [{ children: [{ text: " " }] }] }
fail-ui-label:
  editions: [current]
  why: The installer refuses an empty label.
  diagnostics:
    - { rule: tizen/missing-text, line: 4 }
warn-ui-label:
  editions: ["5.5"]
  why: A label is expected to have a value.
  diagnostics:
    - { rule: tizen/missing-text, line: 4 }
fail-service-label-with-comment:
  editions: [current]
  why: A comment is no text.
  diagnostics:
    - { rule: tizen/missing-text, line: 4 }
fail-widget-icon:
  editions: [current]
  why: With an empty icon, the widget is not registered.
  diagnostics:
    - { rule: tizen/missing-text, line: 5 }
fail-class-label:
  editions: [current]
  why: With an empty label in a class, the widget is not registered.
  diagnostics:
    - { rule: tizen/missing-text, line: 8 }
fail-widget-component:
  editions: [current]
  not_binding: all
  why: A widget component is judged like a widget, but no installer that knows components was run.
  diagnostics:
    - { rule: tizen/missing-text, line: 5 }
