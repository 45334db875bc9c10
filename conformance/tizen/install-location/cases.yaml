pass-auto:
  editions: ["5.5", current]
  why: The one value of the guide.
  normal:
    manifest: { attributes: { install-location: "auto" } }
pass-internal-only:
  editions: [current]
  why: The installer knows this location.
pass-prefer-external:
  editions: [current]
  why: The installer knows this location.
fail-internal-only:
  editions: ["5.5"]
  why: The guide knows only `auto`.
  diagnostics:
    - { rule: tizen/install-location, line: 2 }
fail-android-spelling:
  editions: ["5.5", current]
  why: The installer refuses any other location.
  diagnostics:
    - { rule: tizen/install-location, line: 2 }
pass-empty:
  editions: [current]
  why: The installer reads an empty location as `auto`.
