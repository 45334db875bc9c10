pass-other-vendor:
  editions: ["5.5", current]
  why: A privilege need not be under `tizen.org`.
  normal:
    manifest: { children: [{}, { children: [{ text: "http://developer.samsung.com/privilege/drmplay" }] }] }
fail-short-name:
  editions: ["5.5", current]
  why: The last part alone is no URI.
  diagnostics:
    - { rule: tizen/privilege-name, line: 5 }
fail-two-in-one:
  editions: ["5.5", current]
  why: A URI holds no space.
  diagnostics:
    - { rule: tizen/privilege-name, line: 5 }
fail-app-defined:
  editions: [current]
  not_binding: all
  why: An app-defined privilege is a URI too.
  diagnostics:
    - { rule: tizen/privilege-name, line: 5 }
pass-both-kinds:
  editions: [current]
  why: An app requests the privileges of the platform and of other apps in one list, apart from its features.
  facts:
    permissions: ["http://org.example.base/appdefined/use", "http://tizen.org/privilege/internet"]
    features: ["http://tizen.org/feature/camera"]
pass-scheme-punctuation:
  editions: ["5.5", current]
  why: After its first letter, a scheme may have digits, `+`, `-` and `.`.
