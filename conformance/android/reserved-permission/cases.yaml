pass-own:
  editions: [source, merged, compiled]
  why: The name only ends alike.
warn-for-request:
  editions: [source, merged, compiled]
  why: The app does not get the camera by this.
  diagnostics:
    - { rule: android/reserved-permission, line: 3 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `ReservedSystemPermission`, and is told not to.
pass-of-the-platform:
  editions: [source]
  why: The platform's own manifest declares its permissions.
pass-other-prefix:
  editions: [source]
  why: The name is not under the platform's prefix.
