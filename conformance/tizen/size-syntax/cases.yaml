pass-padded:
  editions: ["5.5", current]
  why: The plug-in skips white space around the numbers.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: "2x2" }] }] }
fail-one-number:
  editions: [current]
  why: The plug-in finds no height, so the widget is not registered.
  diagnostics:
    - { rule: tizen/size-syntax, line: 6 }
fail-multiplication-sign:
  editions: [current]
  why: The plug-in finds no letter `x`, so the widget is not registered.
  diagnostics:
    - { rule: tizen/size-syntax, line: 6 }
fail-empty:
  editions: [current]
  why: The plug-in finds no text, so the widget is not registered.
  diagnostics:
    - { rule: tizen/size-syntax, line: 6 }
fail-widget-component:
  editions: [current]
  not_binding: all
  why: A word is plainly no size, but no installer that knows components was run.
  diagnostics:
    - { rule: tizen/size-syntax, line: 7 }
fail-no-height:
  editions: [current]
  why: The plug-in finds nothing after the `x`, so the widget is not registered.
  diagnostics:
    - { rule: tizen/size-syntax, line: 5 }
fail-no-width:
  editions: [current]
  why: The plug-in finds only one number, so the widget is not registered.
  diagnostics:
    - { rule: tizen/size-syntax, line: 5 }
