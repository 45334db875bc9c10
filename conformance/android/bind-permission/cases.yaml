pass-guarded:
  editions: [source, merged, compiled]
  why: Only the system holds the permission.
pass-amended:
  editions: [source]
  why: Another file declares the rest of the service.
warn-none:
  editions: [source, merged, compiled]
  why: The system skips a keyboard without the permission.
  diagnostics:
    - { rule: android/bind-permission, line: 4 }
warn-other:
  editions: [source, merged, compiled]
  why: Each kind of service has a permission of its own.
  diagnostics:
    - { rule: android/bind-permission, line: 4 }
pass-permission-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The merger adds the permission from the main manifest.
warn-only-tiles-ignored:
  editions: [source]
  why: Lint's `TileProviderPermissions` is about the tiles of a watch alone.
  diagnostics:
    - { rule: android/bind-permission, line: 9 }
