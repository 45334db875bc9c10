pass-androidx:
  editions: [source]
  why: This is the class that replaces the old one.
warn-application:
  editions: [source]
  why: AndroidX has no such class.
  diagnostics:
    - { rule: advice/support-library, line: 3 }
