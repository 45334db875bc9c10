pass-frame-alone:
  editions: ["5.5", current]
  why: The section on service components calls them optional.
pass-service-alone:
  editions: ["5.5", current]
  why: The section on frame components calls them optional.
pass-widget-alone:
  editions: [current]
  why: The vendor's guide to components shows one alone.
fail-none:
  editions: ["5.5", current]
  not_binding: all
  why: The table of the application calls components mandatory, though their own sections call them optional.
  diagnostics:
    - { rule: tizen/missing-component, line: 3 }
