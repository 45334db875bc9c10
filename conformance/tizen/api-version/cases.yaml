pass-two-parts:
  editions: ["5.5", current]
  why: The third part is optional, and the value stays text.
  normal:
    manifest: { attributes: { api-version: "4.0" } }
pass-three-parts:
  editions: ["5.5", current]
  why: An example of the guide.
pass-one-part:
  editions: [current]
  why: .NET projects write a single number.
  normal:
    manifest: { attributes: { api-version: "7" } }
pass-four-parts:
  editions: [current]
  why: The installer takes any count of numbers.
pass-padded:
  editions: [current]
  why: The installer trims the version.
  normal:
    manifest: { attributes: { api-version: "6.5" } }
fail-one-part:
  editions: ["5.5"]
  why: The guide wants at least two parts.
  diagnostics:
    - { rule: tizen/api-version, line: 2 }
fail-four-parts:
  editions: ["5.5"]
  why: The guide wants at most three parts.
  diagnostics:
    - { rule: tizen/api-version, line: 2 }
fail-target-framework:
  editions: ["5.5", current]
  why: The name of a .NET target is no number.
  diagnostics:
    - { rule: tizen/api-version, line: 2 }
fail-trailing-dot:
  editions: ["5.5", current]
  why: No part is empty.
  diagnostics:
    - { rule: tizen/api-version, line: 2 }
fail-negative:
  editions: ["5.5", current]
  why: No part is negative.
  diagnostics:
    - { rule: tizen/api-version, line: 2 }
fail-empty:
  editions: ["5.5", current]
  why: The installer refuses an empty version.
  diagnostics:
    - { rule: tizen/api-version, line: 2 }
fail-on-application:
  editions: [current]
  not_binding: all
  why: "`API10` is plainly no version, though the installer of 2016 ignores an application's own."
  diagnostics:
    - { rule: tizen/api-version, line: 3 }
