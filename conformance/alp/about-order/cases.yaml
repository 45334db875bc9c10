pass-after:
  editions: ["1"]
  why: The page does not say that about follows at once.
pass-alone:
  editions: ["1"]
  why: Nothing says that about needs an application.
warn-before:
  editions: ["1"]
  why: about should follow the application.
  diagnostics:
    - { rule: alp/about-order, line: 5 }
pass-two-applications:
  editions: ["1"]
  why: Each about follows an application.
