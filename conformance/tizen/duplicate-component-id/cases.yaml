pass-same-as-application:
  editions: ["5.5", current]
  why: No guide forbids a component the id of its application.
fail-two-kinds:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: By the guide to components, the id is unique on the device, whatever the kind.
  diagnostics:
    - { rule: tizen/duplicate-component-id, line: 8 }
fail-two-applications:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: By the guide to components, the id is unique on the device, or the installation fails.
  diagnostics:
    - { rule: tizen/duplicate-component-id, line: 10 }
fail-widget:
  editions: [current]
  why: By the guide to components, the id of every component is unique on the device.
  diagnostics:
    - { rule: tizen/duplicate-component-id, line: 8 }
fail-same-kind:
  editions: ["5.5", current]
  why: The guide calls the id of a frame component unique.
  diagnostics:
    - { rule: tizen/duplicate-component-id, line: 8 }
