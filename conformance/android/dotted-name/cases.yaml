pass-one-part:
  editions: [source, merged, compiled]
  why: Unlike the package itself, these need no dot.
fail-wildcard:
  editions: [source, merged]
  why: A query names one package.
  diagnostics:
    - { rule: android/dotted-name, line: 4 }
fail-leading-dot:
  editions: [source, merged]
  why: Unlike a class, a package is not relative.
  diagnostics:
    - { rule: android/dotted-name, line: 4 }
fail-split-hyphen:
  editions: [source, merged, compiled]
  why: The name of a Gradle module is not always that of a split.
  diagnostics:
    - { rule: android/dotted-name, line: 2 }
fail-split-underscore:
  editions: [source, merged, compiled]
  why: aapt2 takes this name of a split, but a device wants a letter first.
  diagnostics:
    - { rule: android/dotted-name, line: 2 }
fail-split-reference:
  editions: [compiled]
  why: A device resolves no reference in `split`, and refuses the text that it gets.
  diagnostics:
    - { rule: android/dotted-name, line: 2 }
pass-split-empty:
  editions: [compiled]
  why: A device takes an empty `split` for none, and empty split types too.
pass-split-types:
  editions: [compiled]
  why: A device trims each split type.
fail-split-types:
  editions: [compiled]
  why: A device holds each split type to the syntax of a name.
  diagnostics:
    - { rule: android/dotted-name, line: 2 }
fail-display-category:
  editions: [compiled]
  why: A device holds a display category to the syntax of a name.
  diagnostics:
    - { rule: android/dotted-name, line: 4 }
pass-any-queried-package:
  editions: [compiled]
  why: A device asks only that a queried package has a name.
fail-split-type-of-dots:
  editions: [compiled]
  why: A device demands that a split type can be the name of a file.
  diagnostics:
    - { rule: android/dotted-name, line: 2 }
