pass-public:
  editions: [source, merged, compiled]
  why: The platform has both.
pass-package-behind-type:
  editions: [source, merged]
  why: The package may also stand before the name.
pass-private-with-star:
  editions: [source, merged]
  why: A star asks for a private resource.
fail-misspelt:
  editions: [source, merged]
  why: The platform has no such theme.
  diagnostics:
    - { rule: android/platform-resource, line: 3 }
fail-of-a-library:
  editions: [source, merged]
  why: The themes of AppCompat are part of the app.
  diagnostics:
    - { rule: android/platform-resource, line: 3 }
fail-private:
  editions: [source, merged]
  why: The theme exists, but is not public.
  diagnostics:
    - { rule: android/platform-resource, line: 3 }
pass-overwritten:
  editions: [source, merged]
  why: aapt2 overwrites the attribute before it looks up references.
