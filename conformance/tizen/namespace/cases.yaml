pass-prefixed:
  editions: ["5.5", current]
  why: Any prefix may stand for the namespace.
  normal:
    manifest: { name: "manifest", children: [{ name: "ui-application" }] }
fail-absent:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema refuses a root in no namespace.
  detected: { unnamed: unknown, named: tizen current }
  diagnostics:
    - { rule: tizen/namespace, line: 2 }
fail-web-namespace:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: This is the namespace of web applications.
  detected: { unnamed: tizen current }
  diagnostics:
    - { rule: tizen/namespace, line: 2 }
fail-https:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A namespace is compared letter by letter.
  diagnostics:
    - { rule: tizen/namespace, line: 2 }
fail-prefix-on-root-only:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A prefix on the root does not put its children into the namespace.
  diagnostics:
    - { rule: tizen/namespace, line: 3 }
fail-in-file-of-another-name:
  file: Manifest.xml
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: What only Tizen has gives the format away, whatever the file is called.
  detected: { unnamed: tizen current, named: tizen current }
  diagnostics:
    - { rule: tizen/namespace, line: 2 }
fail-label-in-none:
  editions: ["5.5", current]
  not_binding: all
  why: The label is not in the namespace, though the installer finds it by its local name.
  diagnostics:
    - { rule: tizen/namespace, line: 4 }
fail-misspelt-without-application:
  editions: ["5.5"]
  why: The namespace is misspelt, and only `api-version` shows that the file is for Tizen.
  not_binding: ["5.5"]
  detected: { unnamed: tizen current }
  diagnostics:
    - { rule: tizen/namespace, line: 1 }
fail-misspelt-without-api-version:
  editions: [current]
  why: The namespace is misspelt, and only the application shows that the file is for Tizen.
  detected: { unnamed: tizen current }
  diagnostics:
    - { rule: tizen/namespace, line: 1 }
fail-misspelt-resource-package:
  editions: [current]
  why: The namespace is misspelt, and nothing else but its name shows that the file is for Tizen.
  detected: { unnamed: unknown, named: tizen current }
  diagnostics:
    - { rule: tizen/namespace, line: 1 }
