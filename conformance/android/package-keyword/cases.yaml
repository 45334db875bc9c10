pass-inside-part:
  editions: ["2010", source, merged, compiled]
  why: Only a whole part in lower case is a keyword.
warn-keyword:
  editions: ["2010", source, merged]
  why: Java cannot have a package with this part.
  diagnostics:
    - { rule: android/package-keyword, line: 2 }
