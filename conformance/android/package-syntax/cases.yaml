pass-letters-digits-underscores:
  editions: ["2010", source, merged, compiled]
  why: All that the page allows after the first letter of a part.
  normal:
    manifest: { attributes: { package: "Com.example_2.my_App9" } }
pass-two-letters:
  editions: ["2010", source, merged, compiled]
  why: The shortest name that aapt2 takes.
pass-platform:
  editions: ["2010", source, merged, compiled]
  why: aapt2 takes the platform's own package, and the page gives no count of parts.
fail-one-part:
  editions: ["2010", source, merged, compiled]
  why: aapt2 wants two parts. The page asks for a "full" name, and gives no count.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-empty:
  editions: ["2010", source, merged, compiled]
  why: An empty name is no name.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-digit-first:
  editions: ["2010", source, merged, compiled]
  why: A part starts with a letter.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-underscore-first:
  editions: ["2010", source, merged, compiled]
  why: Java allows this, but the page does not.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-hyphen:
  editions: ["2010", source, merged, compiled]
  why: A hyphen is not among the characters.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-dollar:
  editions: ["2010", source, merged, compiled]
  why: Java allows this character, but the page does not.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-non-ascii:
  editions: ["2010", source, merged, compiled]
  why: Letters are those from A to Z.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-empty-part:
  editions: ["2010", source, merged]
  why: No part is empty.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-trailing-dot:
  editions: ["2010", source, merged]
  why: The last part is not empty.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-padded:
  editions: ["2010", source, merged, compiled]
  why: A space is not among the characters.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-reference:
  editions: ["2010", source, merged, compiled]
  why: A reference has characters that a package name cannot have.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-placeholder:
  editions: ["2010", merged, compiled]
  why: A placeholder that no merger has filled in has characters that a package name cannot have.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
pass-empty-part:
  editions: [compiled]
  why: A device lets one dot follow another.
pass-trailing-dot:
  editions: [compiled]
  why: A device asks for a dot, and not for anything after it.
fail-only-dots:
  editions: [compiled]
  why: A device refuses a package name that cannot be the name of a file.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
fail-of-asset-pack-task:
  editions: [source]
  why: Gradle writes this file for an asset pack, and fills in the package in a later step.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
  detected: { unnamed: skipped, named: skipped }
fail-base-package-without-module:
  editions: [source]
  why: Without a module, the file is not Gradle's for an asset pack.
  diagnostics:
    - { rule: android/package-syntax, line: 2 }
  detected: { unnamed: android source, named: android source }
