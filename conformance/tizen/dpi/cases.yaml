pass-every-density:
  editions: ["5.5", current]
  why: The five densities.
fail-android-density:
  editions: ["5.5"]
  not_binding: all
  why: The list in "Using Additional Manifest Elements" ends at `xxhdpi`.
  diagnostics:
    - { rule: tizen/dpi, line: 5 }
fail-icon:
  editions: ["5.5"]
  not_binding: all
  why: The guide gives an icon no density, and a number is none in any edition.
  diagnostics:
    - { rule: tizen/dpi, line: 4 }
warn-android-density:
  editions: [current]
  why: The installer takes any density on a splash screen.
  diagnostics:
    - { rule: tizen/dpi, line: 5 }
warn-icon:
  editions: [current]
  why: The installer takes any density on an icon.
  diagnostics:
    - { rule: tizen/dpi, line: 4 }
