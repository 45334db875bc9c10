pass-same-name:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: An element may hold another of its name.
pass-element-in-entity:
  format: alp
  editions: ["1"]
  # Tizen's installer refuses a declared entity in an element's content.
  shared: { part: markup, except: [current] }
  why: An entity may hold whole elements.
  normal:
    properties: [{ value: "Notes" }]
fail-other-case:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Letter case counts in an end tag.
  diagnostics:
    - { rule: xml/nesting, line: 4 }
fail-no-end-tag:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The parent's end tag comes while the child is open.
  diagnostics:
    - { rule: xml/nesting, line: 5 }
fail-overlap:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Elements do not overlap.
  diagnostics:
    - { rule: xml/nesting, line: 4 }
fail-no-start-tag:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: An end tag needs an open element.
  diagnostics:
    - { rule: xml/nesting, line: 7 }
fail-cut-off:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The file ends while the root is open.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: xml/nesting, line: 2 }
fail-other-prefix:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The tags match as written, whatever their prefixes stand for.
  diagnostics:
    - { rule: xml/nesting, line: 4 }
fail-across-entity:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: An element that starts in an entity ends in it.
  diagnostics:
    - { rule: xml/nesting, line: 7 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must not close an element by itself.
  detected: { unnamed: android source, named: android source }
  diagnostics:
    - { rule: xml/nesting, line: 4 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must not close an element by itself.
  detected: { unnamed: tizen current }
  diagnostics:
    - { rule: xml/nesting, line: 4 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must not close an element by itself.
  diagnostics:
    - { rule: xml/nesting, line: 8 }
fail-cut-off-of-another-tool:
  format: alp
  editions: ["1"]
  why: A broken `<manifest>` with no name and no application shows no sign of ALP.
  detected: { named: skipped }
  diagnostics:
    - { rule: xml/nesting, line: 1 }
fail-cut-off-other-root:
  format: alp
  editions: ["1"]
  why: A `name` on a root that is no `<manifest>` is no sign of ALP in a broken file.
  detected: { named: skipped }
  diagnostics:
    - { rule: xml/nesting, line: 1 }
fail-cut-off-with-application:
  format: alp
  editions: ["1"]
  why: A broken `<manifest>` without a name still shows ALP by its application's name.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: xml/nesting, line: 1 }
fail-cut-off-with-bare-name:
  format: alp
  editions: ["1"]
  why: A `<name>` outside an application is no sign of ALP in a broken file.
  detected: { named: skipped }
  diagnostics:
    - { rule: xml/nesting, line: 1 }
