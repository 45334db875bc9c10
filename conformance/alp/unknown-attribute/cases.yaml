pass-undocumented-elements:
  editions: ["1"]
  why: The reference shows attributes on elements that it does not describe.
warn-root:
  editions: ["1"]
  why: The root has seven attributes.
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
warn-hyphen:
  editions: ["1"]
  why: desired_filename is spelt with an underscore.
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
warn-key-as-attribute:
  editions: ["1"]
  why: An attribute of a second-level element is not registered as a key.
  diagnostics:
    - { rule: alp/unknown-attribute, line: 2 }
warn-beside-dotted-name:
  editions: ["1"]
  why: A name with a dot marks a bundle, even beside an unknown attribute.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
warn-beside-plain-name:
  editions: ["1"]
  why: With an unknown attribute, no documented key and no dot in its name, the file looks like that of another tool.
  detected: { named: skipped }
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
warn-without-children:
  editions: ["1"]
  why: A name and no children mark a bundle, even beside an unknown attribute.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
warn-beside-application:
  editions: ["1"]
  why: A documented key marks a bundle, even beside an unknown attribute.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
warn-on-property-beside-plain-name:
  editions: ["1"]
  why: Other tools keep their data in the attributes of children, so with a name without a dot the file is taken for theirs.
  detected: { named: skipped }
  diagnostics:
    - { rule: alp/unknown-attribute, line: 2 }
warn-beside-own-property:
  editions: ["1"]
  why: A dot in the name shows a bundle, although no key is a documented one.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/unknown-attribute, line: 1 }
