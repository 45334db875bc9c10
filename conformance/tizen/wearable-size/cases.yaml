pass-2x2:
  editions: ["5.5", current]
  why: The size of wearables.
pass-also-mobile:
  editions: ["5.5", current]
  why: The mobile profile can show the size.
pass-no-profile:
  editions: ["5.5", current]
  why: Without a profile, the device is not known.
fail-4x2:
  editions: ["5.5"]
  not_binding: all
  why: The guide has the size for mobile devices only.
  diagnostics:
    - { rule: tizen/wearable-size, line: 7 }
warn-4x2:
  editions: [current]
  why: The size is for mobile devices only.
  diagnostics:
    - { rule: tizen/wearable-size, line: 7 }
fail-class:
  editions: ["5.5"]
  not_binding: all
  why: The size of a class counts too.
  diagnostics:
    - { rule: tizen/wearable-size, line: 11 }
pass-mobile-alone:
  editions: ["5.5", current]
  why: A package for mobile devices may have a widget of any size.
