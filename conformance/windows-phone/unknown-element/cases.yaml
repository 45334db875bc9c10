pass-every-element:
  editions: ["7.1"]
  why: The page's example, filled in, with requirements.
pass-app-extra:
  editions: ["7.1"]
  why: AppExtra opts in to the tiles of Windows Phone 7.8 and 8.
pass-every-section-8-0:
  editions: ["8.0"]
  why: Each section of Windows Phone 8, in its order.
fail-plural-task:
  editions: ["7.1"]
  why: The page's prose says EXTENDEDTASKS, but its example and known manifests have ExtendedTask.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 7 }
fail-capitals:
  editions: ["7.1"]
  why: The page's prose has these capitals, but its example and known manifests do not.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 11 }
fail-wrong-parent:
  editions: ["7.1"]
  why: The page puts a capability in Capabilities, and is silent on one elsewhere.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 15 }
fail-app-extra-in-app:
  editions: ["7.1"]
  why: The page has no AppExtra, and published manifests have it beside App.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 3 }
fail-later-section:
  editions: ["7.1"]
  why: The page has no resolutions, and is silent on elements that it does not describe.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 15 }
fail-protocol:
  editions: ["7.1"]
  why: The page has no protocols, and is silent on elements that it does not describe.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 16 }
fail-inside-text:
  editions: ["7.1"]
  why: The page makes a title a string, and is silent on elements inside it.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 12 }
warn-section-8-0:
  editions: ["8.0"]
  why: The inferred grammar may lack a name.
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 19 }
warn-field-of-other-template-8-1:
  editions: ["8.1"]
  why: Each template has its own fields.
  diagnostics:
    - { rule: windows-phone/unknown-element, line: 13 }
