pass-list-of-one:
  editions: ["5.11", current]
  why: A list may have one item.
pass-string:
  editions: [current]
  why: Today's examples give one string for a list.
  facts: { permissions: ["cameraAccess"] }
  normal:
    manifest:
      capabilities: ["cameraAccess"]
      categories: ["media"]
      mimeTypes: ["text/plain"]
      runtimeParameters: { importPaths: ["imports"] }
warn-string:
  editions: ["5.11"]
  why: The page asks for an array, and the loader takes a string.
  facts: { permissions: ["cameraAccess"] }
  diagnostics:
    - { rule: qt-appman/single-string, line: 10 }
    - { rule: qt-appman/single-string, line: 11 }
    - { rule: qt-appman/single-string, line: 12 }
    - { rule: qt-appman/single-string, line: 14 }
  normal:
    manifest:
      capabilities: ["cameraAccess"]
      categories: ["media"]
      mimeTypes: ["text/plain"]
      runtimeParameters: { importPaths: ["imports"] }
pass-empty-string:
  editions: [current]
  why: The loader makes a list of one from any scalar, even an empty string.
  normal:
    manifest: { categories: [""] }
pass-left-empty:
  editions: [current]
  why: The loader makes a list of one empty string from a key with nothing after it, and so inherits nothing.
  normal:
    manifest: { applications: [{ categories: [""], capabilities: [""] }], intents: [{ requiredCapabilities: [""] }] }
warn-left-empty:
  editions: ["5.11"]
  why: Release 5.11 makes an empty list from a key with nothing after it.
  diagnostics:
    - { rule: qt-appman/single-string, line: 10 }
  normal:
    manifest: { capabilities: [] }
pass-parameter-left-empty:
  editions: [current]
  why: The runtime gets null for a parameter with nothing after it, which makes an empty list.
  normal:
    manifest: { runtimeParameters: { importPaths: [] } }
warn-mime-types-left-empty:
  editions: ["5.11"]
  why: Release 5.11 makes an empty list of it, so there is no type to find fault with.
  normal:
    manifest: { mimeTypes: [] }
  diagnostics:
    - { rule: qt-appman/single-string, line: 10 }
