pass-androidx:
  editions: [source]
  why: This is the class that replaces the old one.
warn-application:
  editions: [source]
  why: AndroidX has no such class.
  diagnostics:
    - { rule: advice/support-library, line: 3 }
warn-component:
  editions: [source]
  why: A component may be a class of the old library too.
  diagnostics:
    - { rule: advice/support-library, line: 4 }
