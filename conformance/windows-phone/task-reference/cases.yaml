pass-extended-task:
  editions: ["7.1"]
  why: An extension may be routed to any task.
fail-renamed-task:
  editions: ["7.1"]
  why: The tile names a task that is not declared, on which the page is silent.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/task-reference, line: 9 }
fail-extension:
  editions: ["7.1"]
  why: The extension names an agent and not a task, on which the page is silent.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/task-reference, line: 19 }
fail-protocol-8-0:
  editions: ["8.0"]
  why: In published manifests a task's name matches in letter case too.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/task-reference, line: 17 }
fail-file-association-8-1:
  editions: ["8.1"]
  why: In published manifests a task's name matches with its underscore.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/task-reference, line: 17 }
pass-two-tasks:
  editions: ["7.1"]
  why: Both tasks are components, and the default one starts the app.
  facts:
    id: "{6b1f0c52-3d7e-4a19-9c44-e2a8d05b7f31}"
    version_name: "1.2.0.0"
    label: "Notes"
    permissions: ["ID_CAP_NETWORKING"]
    components: [{ kind: "DefaultTask", name: "_default" }, { kind: "ExtendedTask", name: "BackgroundTask" }]
    launchers: ["_default"]
