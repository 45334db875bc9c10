pass-no-task-id:
  editions: ["7.1"]
  why: Without TaskID, an extension starts the default task.
  normal:
    manifest: { children: [{ children: [{}, {}, {}, {}, { children: [{ attributes: { TaskID: _default } }] }] }] }
pass-no-task-id-renamed:
  editions: ["7.1"]
  why: The default task need not be called _default.
  normal:
    manifest: { children: [{ children: [{}, {}, {}, {}, { children: [{ attributes: { TaskID: main } }] }] }] }
fail-platform-version:
  editions: ["7.1"]
  why: The page gives a default, which we take for what a new project contains.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 1 }
fail-product-id:
  editions: ["7.1"]
  why: The page does not call ProductID required, but every known manifest has one.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 2 }
fail-title:
  editions: ["7.1"]
  why: The page does not call Title required, but every known manifest has one.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 2 }
fail-runtime-type:
  editions: ["7.1"]
  why: The page does not call RuntimeType required, but every known manifest has one.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 2 }
fail-version:
  editions: ["7.1"]
  why: The page gives Version a default, but every known manifest states it.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 2 }
fail-entry-names:
  editions: ["7.1"]
  why: The page gives these entries one attribute, and does not call it required.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 5 }
    - { rule: windows-phone/missing-attribute, line: 8 }
fail-task-name:
  editions: ["7.1"]
  why: The page gives a task's name a default, and the reference to the task is not blamed.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 6 }
fail-agent:
  editions: ["7.1"]
  why: The page lists the attributes of an agent and its task, and calls none required.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 7 }
    - { rule: windows-phone/missing-attribute, line: 8 }
    - { rule: windows-phone/missing-attribute, line: 8 }
    - { rule: windows-phone/missing-attribute, line: 8 }
    - { rule: windows-phone/missing-attribute, line: 8 }
fail-token:
  editions: ["7.1"]
  why: The page gives a tile's name and task defaults, and calls neither required.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 9 }
    - { rule: windows-phone/missing-attribute, line: 9 }
fail-extension:
  editions: ["7.1"]
  why: The page lists an extension's type and consumer, and calls neither required.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 16 }
    - { rule: windows-phone/missing-attribute, line: 16 }
fail-protocol-8-0:
  editions: ["8.0"]
  why: Published manifests give a protocol all three attributes.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 17 }
    - { rule: windows-phone/missing-attribute, line: 17 }
    - { rule: windows-phone/missing-attribute, line: 17 }
fail-language-8-0:
  editions: ["8.0"]
  why: Published manifests give each language a code.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 2 }
fail-file-association-8-1:
  editions: ["8.1"]
  why: Published manifests give a file association the same three attributes as a protocol.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 17 }
    - { rule: windows-phone/missing-attribute, line: 17 }
    - { rule: windows-phone/missing-attribute, line: 17 }
fail-class-8-1:
  editions: ["8.1"]
  why: Published manifests give each class an id.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 19 }
fail-misspelt-8-0:
  editions: ["8.0"]
  why: A name in another letter case leaves the known one missing, and is one mistake.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 3 }
fail-platform-version-8-1:
  editions: ["8.1"]
  why: Without a version, the namespace alone shows the edition.
  not_binding: all
  detected: { unnamed: windows-phone 8.1 }
  diagnostics:
    - { rule: windows-phone/missing-attribute, line: 1 }
