pass-optional-label-and-icon:
  editions: ["5.5", current]
  why: UI, service and component-based applications need no label or icon.
pass-empty-lists:
  editions: ["5.5", current]
  why: Privileges and dependencies may be empty.
pass-empty-splash-screens:
  editions: [current]
  why: The .NET templates write an empty list.
pass-service-component-without-icon:
  editions: [current]
  why: The vendor's guide to components shows one.
fail-widget-icon:
  editions: ["5.5"]
  why: A widget has one or more icons.
  diagnostics:
    - { rule: tizen/missing-element, line: 3 }
warn-widget-icon:
  editions: [current]
  why: The installer takes a widget without an icon.
  diagnostics:
    - { rule: tizen/missing-element, line: 3 }
fail-widget-label:
  editions: ["5.5"]
  why: A widget has one or more labels.
  diagnostics:
    - { rule: tizen/missing-element, line: 3 }
fail-widget-size:
  editions: ["5.5"]
  why: A widget has a size.
  diagnostics:
    - { rule: tizen/missing-element, line: 3 }
fail-class-size:
  editions: ["5.5"]
  why: A class does not inherit its application's size.
  diagnostics:
    - { rule: tizen/missing-element, line: 7 }
fail-watch-label:
  editions: ["5.5"]
  why: A watch application has one or more labels.
  diagnostics:
    - { rule: tizen/missing-element, line: 3 }
fail-watch-icon:
  editions: ["5.5"]
  why: A watch application has one or more icons.
  diagnostics:
    - { rule: tizen/missing-element, line: 3 }
fail-frame-label:
  editions: ["5.5"]
  why: A frame component has one or more labels.
  diagnostics:
    - { rule: tizen/missing-element, line: 4 }
fail-service-component-icon:
  editions: ["5.5"]
  why: A service component has one or more icons.
  diagnostics:
    - { rule: tizen/missing-element, line: 4 }
fail-shortcut-icon:
  editions: ["5.5"]
  why: A shortcut has one or more icons.
  diagnostics:
    - { rule: tizen/missing-element, line: 5 }
fail-shortcut-label:
  editions: ["5.5"]
  why: A shortcut has one or more labels.
  diagnostics:
    - { rule: tizen/missing-element, line: 5 }
fail-account-provider:
  editions: ["5.5"]
  why: An account has one or more providers.
  diagnostics:
    - { rule: tizen/missing-element, line: 4 }
warn-account-provider:
  editions: [current]
  why: An account without a provider registers nothing.
  diagnostics:
    - { rule: tizen/missing-element, line: 4 }
fail-provider-label:
  editions: ["5.5"]
  why: A provider has one or more labels.
  diagnostics:
    - { rule: tizen/missing-element, line: 5 }
fail-splash-screen:
  editions: ["5.5"]
  not_binding: all
  why: "\"Using Additional Manifest Elements\" wants one or more splash screens in the list."
  diagnostics:
    - { rule: tizen/missing-element, line: 4 }
pass-keyboard-with-icon:
  editions: [current]
  why: The schema wants a label or an icon in a keyboard.
warn-empty-keyboard:
  editions: [current]
  why: The schema of 2016 refuses a keyboard with neither a label nor an icon.
  diagnostics:
    - { rule: tizen/missing-element, line: 4 }
