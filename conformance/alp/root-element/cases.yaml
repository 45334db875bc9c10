pass-minimal:
  editions: ["1"]
  why: A name is all that a manifest needs, and the other attributes take their defaults.
  detected: { unnamed: alp 1, named: alp 1 }
  normal:
    manifest:
      name: manifest
      attributes:
        name: com.example.memo
        version: 0
        searchpath: "/rsc/^l/:/"
        textdomain: "bar-^n"
        bindtextdomain: rsc
        arch: null
        desired_filename: null
      children: []
    properties: []
pass-properties:
  editions: ["1"]
  why: Each third-level element is a property, numbered from 0 for each second-level name.
  normal:
    properties:
      - { property: a, which: 0, key: b, value: "1" }
      - { property: a, which: 0, key: c, value: "2" }
      - { property: a, which: 1, key: x, value: "" }
      - { property: other, which: 0, key: somevalue, value: "" }
pass-interleaved-properties:
  editions: ["1"]
  why: Each second-level name is numbered on its own, whatever stands in between.
  normal:
    properties:
      - { property: a, which: 0, key: k, value: first }
      - { property: b, which: 0, key: k, value: second }
      - { property: a, which: 1, key: k, value: third }
pass-escaped-value:
  editions: ["1"]
  why: A value is the text that references, CDATA and comments leave.
  normal:
    properties: [{ property: about, which: 0, key: copyright, value: "© A & B <a>" }]
fail-other-root:
  editions: ["1"]
  why: The outermost element must be manifest.
  detected: { unnamed: unknown, named: skipped }
  diagnostics:
    - { rule: alp/root-element, line: 1 }
fail-upper-case:
  editions: ["1"]
  why: The outermost element must be manifest, and XML names are case-sensitive.
  detected: { unnamed: unknown, named: alp 1 }
  diagnostics:
    - { rule: alp/root-element, line: 1 }
fail-fragment:
  editions: ["1"]
  why: A second-level element cannot stand in for the root.
  diagnostics:
    - { rule: alp/root-element, line: 1 }
fail-misspelt:
  editions: ["1"]
  why: A root with a typo is no manifest, but is meant as one.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/root-element, line: 1 }
fail-misspelt-without-name:
  editions: ["1"]
  why: Without a name, a root with a typo shows no sign of a bundle.
  detected: { named: skipped }
  diagnostics:
    - { rule: alp/root-element, line: 1 }
fail-other-root-with-application:
  editions: ["1"]
  why: The root must be manifest, even around the keys of an application.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/root-element, line: 1 }
fail-similar-root-in-a-namespace:
  editions: ["1"]
  why: A similar root in a namespace is that of another tool.
  detected: { named: skipped }
  diagnostics:
    - { rule: alp/root-element, line: 1 }
pass-name-without-dot:
  editions: ["1"]
  why: A name needs no dot, and a bundle no documented key.
  detected: { named: alp 1 }
