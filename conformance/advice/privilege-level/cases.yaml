pass-public:
  editions: ["5.5", current]
  why: Any certificate will do.
pass-samsung-public:
  editions: ["5.5", current]
  why: Samsung lists this one as public.
warn-partner:
  editions: ["5.5", current]
  why: The guide lists it for partners.
  diagnostics:
    - { rule: advice/privilege-level, line: 7 }
warn-platform:
  editions: ["5.5", current]
  why: The guide lists it for the platform.
  diagnostics:
    - { rule: advice/privilege-level, line: 7 }
warn-samsung:
  editions: ["5.5", current]
  why: Samsung lists it for partners.
  diagnostics:
    - { rule: advice/privilege-level, line: 7 }
