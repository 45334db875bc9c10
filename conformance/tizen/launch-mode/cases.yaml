pass-default:
  editions: ["5.5", current]
  why: The mode of an application is `single` unless set.
  normal:
    manifest: { children: [{ attributes: { launch_mode: "single" } }] }
pass-default-of-frame:
  editions: ["5.5", current]
  why: The mode of a frame component is `single` unless set.
  normal:
    manifest: { children: [{ children: [{ attributes: { launch_mode: "single" } }] }] }
pass-group-and-caller:
  editions: ["5.5", current]
  why: The other two values.
  normal:
    manifest: { children: [{ attributes: { launch_mode: "group" } }, {}] }
fail-singleton:
  editions: ["5.5", current]
  why: The installer's reference schema lists it, but its parser refuses it.
  diagnostics:
    - { rule: tizen/launch-mode, line: 3 }
fail-empty:
  editions: ["5.5", current]
  why: An empty mode is not an absent one.
  diagnostics:
    - { rule: tizen/launch-mode, line: 3 }
fail-frame:
  editions: ["5.5", current]
  not_binding: [current]
  why: A frame component has the same three modes.
  diagnostics:
    - { rule: tizen/launch-mode, line: 4 }
fail-widget:
  editions: [current]
  why: The parser checks the mode of a widget too.
  diagnostics:
    - { rule: tizen/launch-mode, line: 3 }
