pass-leading-zeros:
  editions: ["5.5", current]
  why: The guide does not forbid leading zeros, and the text stays as it is.
  normal:
    manifest: { attributes: { version: "1.02.0003" } }
fail-one-part:
  editions: ["5.5"]
  why: All three parts are required.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
warn-one-part:
  editions: [current]
  why: Published applications have such versions.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
  normal:
    manifest: { attributes: { version: "1" } }
fail-two-parts:
  editions: ["5.5"]
  why: Unlike in `api-version`, the third part is required.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
fail-four-parts:
  editions: ["5.5"]
  why: There are three parts.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
fail-suffix:
  editions: ["5.5"]
  why: The third part is a number.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
warn-suffix:
  editions: [current]
  why: The installer does not look at the form.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
fail-negative:
  editions: ["5.5"]
  why: A part has no sign.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
fail-empty-part:
  editions: ["5.5"]
  why: Each part has a digit.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
fail-word:
  editions: ["5.5"]
  why: A word is no version.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
fail-other-digits:
  editions: ["5.5"]
  why: The digits are those of ASCII.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
warn-res-version:
  editions: [current]
  why: The version of resources has three parts too.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
warn-letter-first:
  editions: [current]
  why: The installer takes any version that is not empty.
  diagnostics:
    - { rule: tizen/version-syntax, line: 2 }
