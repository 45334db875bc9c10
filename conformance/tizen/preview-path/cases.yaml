pass-folder:
  editions: ["5.5", current]
  why: A relative path may have a folder.
pass-absolute:
  editions: [current]
  why: The installer takes an absolute path as it stands.
fail-absolute:
  editions: ["5.5"]
  why: The guide asks for a relative path.
  diagnostics:
    - { rule: tizen/preview-path, line: 6 }
