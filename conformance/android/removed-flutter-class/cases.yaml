pass-second-embedding:
  editions: [source, merged]
  why: This is the class that replaces the old one.
pass-multidex:
  editions: [source, merged]
  why: Flutter's tool writes this class into the project.
warn-application:
  editions: [source, merged]
  why: Flutter's tool takes it for the first embedding.
  diagnostics:
    - { rule: android/removed-flutter-class, line: 3 }
warn-activity:
  editions: [source, merged]
  why: The class is gone.
  diagnostics:
    - { rule: android/removed-flutter-class, line: 4 }
pass-removed:
  editions: [source]
  why: The element only removes that of a library.
warn-split-and-fragment:
  editions: [source, merged]
  why: These two classes were in the first embedding too.
  diagnostics:
    - { rule: android/removed-flutter-class, line: 3 }
    - { rule: android/removed-flutter-class, line: 4 }
