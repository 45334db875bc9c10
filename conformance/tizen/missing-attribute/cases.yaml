pass-only-required:
  editions: ["5.5", current]
  why: A watch and a widget need no type, metadata no value, and a provider no `providerid`.
pass-resource-package:
  editions: [current]
  why: The documented resource packages have no `api-version`.
fail-package:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a root without `package`.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 2 }
fail-version:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a root without `version`.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 2 }
fail-api-version:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a root without `api-version`.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 2 }
fail-ui-appid:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a UI application without `appid`.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-ui-exec:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a UI application without `exec`.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-ui-type:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a UI application without `type`.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-service-type:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A service needs a type, as a UI application does.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-watch-exec:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A watch application needs an executable.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-widget-appid:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A widget application needs an id.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-classid:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: With a class that has no id, the widget is not registered.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 7 }
fail-component-id:
  editions: ["5.5", current]
  not_binding: all
  why: The guide to components gives every component an id.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
fail-profile-name:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema requires the name.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-metadata-key:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema requires the key.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
fail-datacontrol:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer requires all three attributes of a data control.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
    - { rule: tizen/missing-attribute, line: 5 }
    - { rule: tizen/missing-attribute, line: 6 }
fail-app-control-names:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: An operation, a URI and a MIME type each need a name.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 5 }
    - { rule: tizen/missing-attribute, line: 6 }
    - { rule: tizen/missing-attribute, line: 7 }
fail-splash-screen:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema requires the source, type and orientation.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 5 }
    - { rule: tizen/missing-attribute, line: 6 }
    - { rule: tizen/missing-attribute, line: 7 }
fail-background-category-value:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses a category without a value.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
fail-account-provider:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer requires the application and the flag.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 5 }
    - { rule: tizen/missing-attribute, line: 9 }
fail-dependency-type:
  editions: ["5.5", current]
  not_binding: all
  why: The guide calls only the version of a dependency optional.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 5 }
fail-category-name:
  editions: [current]
  why: The schema requires the name.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
fail-res-version:
  editions: [current]
  not_binding: all
  why: A resource package has a version of its resources.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 2 }
fail-res-type:
  editions: [current]
  not_binding: all
  why: A version of resources needs their type.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 2 }
fail-resource-type:
  editions: [current]
  not_binding: all
  why: The type is the one attribute of `res-control` that is not optional.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
fail-allowed-package-id:
  editions: [current]
  not_binding: all
  why: The id says which packages are allowed.
  diagnostics:
    - { rule: tizen/missing-attribute, line: 3 }
fail-key-as-text:
  editions: ["5.5", current]
  why: The key stands between the tags, which is one mistake.
  not_binding: ["5.5"]
  diagnostics:
    - { rule: tizen/missing-attribute, line: 4 }
