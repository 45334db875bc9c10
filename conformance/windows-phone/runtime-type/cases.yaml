pass-xna:
  editions: ["7.1"]
  why: A game may use XNA.
  normal:
    manifest: { children: [{ attributes: { RuntimeType: XNA } }] }
pass-native-8-0:
  editions: ["8.0"]
  why: Native apps came with 8.0.
fail-native:
  editions: ["7.1"]
  why: The page names Silverlight and XNA as defaults, and does not close the list.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/runtime-type, line: 2 }
fail-lower-case:
  editions: ["7.1"]
  why: The page spells its default with a capital, and does not close the list.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/runtime-type, line: 2 }
fail-half-name-8-0:
  editions: ["8.0"]
  why: Published manifests call the native runtime Modern Native.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/runtime-type, line: 3 }
fail-other-8-1:
  editions: ["8.1"]
  why: No known manifest has this runtime.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/runtime-type, line: 3 }
