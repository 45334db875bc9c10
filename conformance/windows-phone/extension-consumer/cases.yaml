pass-unknown-extension:
  editions: ["7.1"]
  why: The list of extensions is open.
pass-built-in-8-1:
  editions: ["8.1"]
  why: Each built-in app has its own id.
warn-photos:
  editions: ["7.1"]
  why: The id of search is not that of the Pictures Hub.
  diagnostics:
    - { rule: windows-phone/extension-consumer, line: 16 }
warn-lock-screen-8-0:
  editions: ["8.0"]
  why: The id was copied from another extension.
  diagnostics:
    - { rule: windows-phone/extension-consumer, line: 17 }
warn-swapped-8-1:
  editions: ["8.1"]
  why: The ids of the camera and the wallet differ in two digits.
  diagnostics:
    - { rule: windows-phone/extension-consumer, line: 17 }
    - { rule: windows-phone/extension-consumer, line: 18 }
warn-photos-and-people-8-1:
  editions: ["8.1"]
  why: The extensions for editing, uploading and contacts do nothing under the app's own id.
  diagnostics:
    - { rule: windows-phone/extension-consumer, line: 17 }
    - { rule: windows-phone/extension-consumer, line: 18 }
    - { rule: windows-phone/extension-consumer, line: 19 }
    - { rule: windows-phone/extension-consumer, line: 20 }
    - { rule: windows-phone/extension-consumer, line: 21 }
pass-longer-name-8-1:
  editions: ["8.1"]
  why: A name that only starts like that of a built-in extension may belong to any app.
