pass-every-app-attribute:
  editions: ["7.1"]
  why: App may have every attribute of its table.
pass-new-app-attributes-8-1:
  editions: ["8.1"]
  why: Three attributes came with 8.1.
  normal:
    manifest: { children: [{}, { attributes: { SDOptOut: false, BackUpOptOut: true } }] }
fail-letter-case:
  editions: ["7.1"]
  why: The page spells the name otherwise, and is silent on attributes that it does not list.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-attribute, line: 2 }
fail-on-tasks:
  editions: ["7.1"]
  why: The page has the table under TASKS, but its example has these attributes on DefaultTask.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-attribute, line: 5 }
fail-later-attribute:
  editions: ["7.1"]
  why: The page does not list PublisherID, and is silent on attributes that it does not list.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-attribute, line: 2 }
warn-later-attribute-8-0:
  editions: ["8.0"]
  why: SDOptOut became an attribute in 8.1.
  diagnostics:
    - { rule: windows-phone/unknown-attribute, line: 3 }
warn-on-capability-8-1:
  editions: ["8.1"]
  why: A capability has only a name.
  diagnostics:
    - { rule: windows-phone/unknown-attribute, line: 6 }
fail-misspelt-author:
  editions: ["7.1"]
  why: The misspelling matters more than the absence of an attribute that is only expected.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-attribute, line: 2 }
