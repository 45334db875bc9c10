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
