pass-schema-attributes:
  editions: [current]
  why: The installer's schema and the .NET editor know more attributes.
pass-shared-attributes:
  editions: [current]
  why: Templates and samples write these on every kind of application.
pass-namespace-declaration:
  editions: ["5.5", current]
  why: A declaration of a prefix is no attribute.
fail-hyphen-for-underscore:
  editions: ["5.5"]
  not_binding: all
  why: The attribute is `launch_mode`.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 3 }
warn-hyphen-for-underscore:
  editions: [current]
  why: The installer skips a misspelt attribute.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 3 }
fail-nodisplay-on-service:
  editions: ["5.5"]
  not_binding: all
  why: The guide gives `nodisplay` to UI applications only.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 3 }
fail-type-on-watch:
  editions: ["5.5"]
  not_binding: all
  why: The guide gives a watch application no type.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 3 }
fail-launch-mode-on-service-component:
  editions: ["5.5"]
  not_binding: all
  why: The guide gives a launch mode only to a frame component.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 4 }
fail-max-instance-on-class:
  editions: ["5.5"]
  not_binding: all
  why: The number of instances is set on the application.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 7 }
fail-lang-without-prefix:
  editions: ["5.5"]
  not_binding: all
  why: The guide's examples write `xml:lang`.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 4 }
fail-section-on-application-icon:
  editions: ["5.5"]
  not_binding: all
  why: The guide gives a section only to the icon of an account provider.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 4 }
warn-name-on-privilege:
  editions: [current]
  why: Web applications name a privilege in an attribute; here only the text counts.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 5 }
fail-privilege-in-attribute:
  editions: ["5.5"]
  why: The name of a privilege is its text; in an attribute it is one mistake, not two.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 5 }
warn-privilege-in-attribute:
  editions: [current]
  why: The installer skips a privilege that is written as in a web application.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 5 }
fail-label-in-attribute:
  editions: ["5.5"]
  not_binding: all
  why: The page gives a label as text, and has no attribute for it.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 4 }
warn-on-splash-screens:
  editions: [current]
  why: The schema of 2016 refuses any attribute on the list.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 4 }
warn-on-app-control:
  editions: [current]
  why: The schema of 2016 refuses any attribute on a control.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 4 }
warn-misplaced-language:
  editions: [current]
  why: The schema of 2016 checks `xml:lang` wherever it stands, and refuses an empty one.
  diagnostics:
    - { rule: tizen/unknown-attribute, line: 3 }
pass-widget-attributes:
  editions: [current]
  why: The installer reads `hwacceleration`, and its plug-in for widgets reads `frame`.
