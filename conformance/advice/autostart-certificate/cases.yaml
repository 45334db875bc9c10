pass-off:
  editions: [current]
  why: Another application starts the service.
warn-on-boot:
  editions: [current]
  why: With a public certificate, the service does not start.
  diagnostics:
    - { rule: advice/autostart-certificate, line: 3 }
warn-auto-restart:
  editions: [current]
  why: With a public certificate, the service stays stopped.
  diagnostics:
    - { rule: advice/autostart-certificate, line: 3 }
