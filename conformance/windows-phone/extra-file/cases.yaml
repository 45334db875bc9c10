pass-two-backslashes:
  editions: ["7.1"]
  why: Published manifests double the backslash.
pass-slash:
  editions: ["7.1"]
  why: The page does not fix the separator.
fail-no-folder:
  editions: ["7.1"]
  why: The file must be in Extensions.
  diagnostics:
    - { rule: windows-phone/extra-file, line: 16 }
fail-other-name:
  editions: ["7.1"]
  why: The file must be named Extras.xml.
  diagnostics:
    - { rule: windows-phone/extra-file, line: 16 }
fail-other-folder-8-0:
  editions: ["8.0"]
  why: The 7.1 page wants a folder named Extensions.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/extra-file, line: 17 }
fail-subfolder-8-1:
  editions: ["8.1"]
  why: The 7.1 page wants the file in Extensions, not in a folder below it.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/extra-file, line: 17 }
