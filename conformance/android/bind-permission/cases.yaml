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
warn-each-service:
  editions: [source]
  why: The reference of each of these services names a permission.
  diagnostics:
    - { rule: android/bind-permission, line: 4 }
    - { rule: android/bind-permission, line: 9 }
    - { rule: android/bind-permission, line: 14 }
    - { rule: android/bind-permission, line: 19 }
    - { rule: android/bind-permission, line: 24 }
    - { rule: android/bind-permission, line: 29 }
    - { rule: android/bind-permission, line: 34 }
    - { rule: android/bind-permission, line: 39 }
    - { rule: android/bind-permission, line: 44 }
    - { rule: android/bind-permission, line: 49 }
    - { rule: android/bind-permission, line: 54 }
pass-each-service:
  editions: [source]
  why: Each service asks for the permission that its reference names.
warn-device-admin:
  editions: [source]
  why: The system activates only an admin that others cannot call.
  diagnostics:
    - { rule: android/bind-permission, line: 4 }
pass-of-application:
  editions: [source]
  why: A component without a permission has the application's.
warn-watch-tile:
  editions: [source, merged, compiled]
  why: The tile of a watch needs a permission too.
  diagnostics:
    - { rule: android/bind-permission, line: 4 }
pass-watch-tile:
  editions: [source, merged, compiled]
  why: The permission of a tile belongs to Wear OS.
warn-overridden:
  editions: [source, merged, compiled]
  why: The permission of the service takes the place of the application's.
  diagnostics:
    - { rule: android/bind-permission, line: 4 }
pass-placeholder:
  editions: [source]
  why: The placeholder may stand for the right permission.
