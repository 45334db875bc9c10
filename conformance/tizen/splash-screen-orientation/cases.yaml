pass-both:
  editions: ["5.5", current]
  why: One element for each orientation.
fail-auto:
  editions: ["5.5"]
  not_binding: all
  why: "\"Using Additional Manifest Elements\" lists two orientations."
  diagnostics:
    - { rule: tizen/splash-screen-orientation, line: 5 }
warn-auto:
  editions: [current]
  why: The installer takes any orientation that is not empty.
  diagnostics:
    - { rule: tizen/splash-screen-orientation, line: 5 }
