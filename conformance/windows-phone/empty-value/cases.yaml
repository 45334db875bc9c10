pass-free-labels:
  editions: ["7.1"]
  why: An agent's name is a free label, and its source has no extension.
fail-agent:
  editions: ["7.1"]
  why: The page's example has these blanks, which we take for places to fill in.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/empty-value, line: 7 }
    - { rule: windows-phone/empty-value, line: 8 }
    - { rule: windows-phone/empty-value, line: 8 }
    - { rule: windows-phone/empty-value, line: 8 }
fail-token:
  editions: ["7.1"]
  why: The page makes TokenID the name of the tile, and is silent on a blank one.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/empty-value, line: 9 }
fail-extension-8-0:
  editions: ["8.0"]
  why: A blank names no type of extension.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/empty-value, line: 17 }
fail-server-8-1:
  editions: ["8.1"]
  why: A blank names no file and no class.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/empty-value, line: 18 }
    - { rule: windows-phone/empty-value, line: 19 }
fail-default-task:
  editions: ["7.1"]
  why: A blank names no task, neither where it is declared nor where the tile refers to it.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/empty-value, line: 7 }
    - { rule: windows-phone/empty-value, line: 10 }
