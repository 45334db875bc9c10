pass-all-attributes:
  editions: ["1"]
  why: The root may have all seven attributes.
  normal:
    manifest:
      attributes:
        version: 3
        arch: armel
        desired_filename: memo
        searchpath: "/res/^l/:/res/"
        textdomain: "^n"
        bindtextdomain: po
fail-no-name:
  editions: ["1"]
  why: The name is required.
  detected: { unnamed: unknown, named: alp 1 }
  diagnostics:
    - { rule: alp/missing-attribute, line: 1 }
fail-name-as-element:
  editions: ["1"]
  why: The application's name does not stand in for the bundle's.
  diagnostics:
    - { rule: alp/missing-attribute, line: 1 }
fail-no-attributes-or-children:
  editions: ["1"]
  why: The name is required, and an empty root shows no sign of a bundle.
  detected: { named: skipped }
  diagnostics:
    - { rule: alp/missing-attribute, line: 1 }
fail-version-and-own-keys:
  editions: ["1"]
  why: The name is required, and a version with keys of its own could belong to any tool.
  detected: { named: skipped }
  diagnostics:
    - { rule: alp/missing-attribute, line: 1 }
fail-version-alone:
  editions: ["1"]
  why: A childless `<manifest>` with only documented attributes is taken for a bundle.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/missing-attribute, line: 1 }
