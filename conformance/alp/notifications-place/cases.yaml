pass-beside:
  editions: ["1"]
  why: The element may come before the application.
warn-inside:
  editions: ["1"]
  why: The element lies outside application.
  diagnostics:
    - { rule: alp/notifications-place, line: 5 }
pass-foreign:
  editions: ["1"]
  why: An element of another namespace is private, whatever its local name.
