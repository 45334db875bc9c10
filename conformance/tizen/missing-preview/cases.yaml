pass-present:
  editions: ["5.5", current]
  why: The example of the guide has a preview.
pass-founding:
  editions: ["5.5"]
  why: The guide does not call the preview mandatory.
warn-widget:
  editions: [current]
  why: The installer of 2016 installs the package, but does not register the widget.
  diagnostics:
    - { rule: tizen/missing-preview, line: 6 }
warn-class:
  editions: [current]
  why: The size of a class needs a preview too, or the installer of 2016 registers nothing.
  diagnostics:
    - { rule: tizen/missing-preview, line: 10 }
