pass-whole-hierarchy:
  editions: ["5.5", current]
  why: Every element and attribute of the guide, in its order.
pass-app-defined-privileges:
  editions: [current]
  why: Packages define privileges, ask for them, and guard their controls with them.
pass-resource-package:
  editions: [current]
  why: A resource package has its own children.
pass-resource-consumer:
  editions: [current]
  why: An application names the resources that it uses; `auto-close` is false unless set.
  normal:
    manifest: { children: [{ children: [{ attributes: { auto-close: false } }] }] }
pass-television:
  editions: [current]
  why: Samsung televisions read `tv-info`.
pass-schema-children:
  editions: [current]
  why: The installer's schema and the .NET editor know more children of an application.
pass-plug-in-elements:
  editions: [current]
  why: What other parts of the platform read from the manifest is free in form.
pass-widget-component:
  editions: [current]
  why: Widget components came with Tizen 6.5.
fail-misspelt:
  editions: ["5.5"]
  why: The hierarchy has no such element.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
warn-misspelt:
  editions: [current]
  why: The installer skips a misspelt element.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
fail-version:
  editions: ["5.5"]
  not_binding: all
  why: The introduction mentions a `version` element, but the hierarchy has only the attribute.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
fail-misplaced:
  editions: ["5.5"]
  why: An application control belongs in an application.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
warn-misplaced:
  editions: [current]
  why: The installer skips an application control outside an application.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
fail-splash-screens-in-service:
  editions: ["5.5"]
  why: A service has no splash screens.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
fail-metadata-in-watch:
  editions: ["5.5"]
  why: A watch application holds only labels and icons.
  diagnostics:
    - { rule: tizen/unknown-element, line: 6 }
fail-label-in-root:
  editions: ["5.5"]
  why: Labels of the package came later.
  diagnostics:
    - { rule: tizen/unknown-element, line: 3 }
fail-app-defined-privileges:
  editions: ["5.5"]
  why: App-defined privileges came later.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
fail-inside-feature:
  editions: ["5.5"]
  why: The guide says that a feature has no child elements.
  diagnostics:
    - { rule: tizen/unknown-element, line: 5 }
fail-foreign:
  editions: ["5.5"]
  not_binding: all
  why: The hierarchy has no element of another vocabulary.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
warn-foreign:
  editions: [current]
  why: The installer skips an element of another vocabulary.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
pass-complication:
  editions: [current]
  why: Since Tizen 5.0, an application can provide data for watch faces.
pass-trust-anchor:
  editions: [current]
  why: A package may bring its own root certificates.
warn-misplaced-profile:
  editions: [current]
  why: The schema of 2016 checks a profile wherever it stands, and refuses one without a name.
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
pass-read-in-watch-and-widget:
  editions: [current]
  why: The installer reads a background category in a watch, and an image in a watch or a widget.
pass-light-user:
  editions: [current]
  why: The schema of pkgmgr-info 0.24 names this child of the root.
warn-kept-in-normal-form:
  editions: [current]
  why: An unknown element of the format's namespace keeps its plain name.
  normal:
    manifest: { children: [{ children: [{ name: tagline, text: Write it down }] }] }
  diagnostics:
    - { rule: tizen/unknown-element, line: 4 }
