pass-comment:
  editions: ["5.5", current]
  why: A comment is no element.
fail-misspelt-privilege:
  editions: ["5.5", current]
  why: The schema takes only privileges in the list.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 5 }
fail-feature-in-privileges:
  editions: ["5.5", current]
  why: A known element is refused there too.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 6 }
fail-markup-in-label:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema takes only text in a label.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 4 }
fail-inside-profile:
  editions: ["5.5", current]
  why: The guide says that a profile has no child elements.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 4 }
fail-inside-metadata:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema takes no content in metadata.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 5 }
fail-inside-datacontrol:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema takes no content in a data control, and later guides add only privileges.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 5 }
fail-app-defined-privilege:
  editions: ["5.5"]
  why: App-defined privileges came later.
  diagnostics:
    - { rule: tizen/unexpected-element, line: 5 }
