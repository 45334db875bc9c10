pass-permission-last:
  editions: ["2010", source, merged, compiled]
  why: Other children may follow the application.
pass-reordered-later:
  editions: ["2010", source]
  why: The page states no order, and the merger moves the element up.
warn-uses-sdk-last:
  editions: [merged, compiled]
  why: The device has read the application before it learns the target.
  diagnostics:
    - { rule: android/element-order, line: 4 }
pass-split:
  editions: [merged, compiled]
  why: A device reads only the application of a split, and bundletool writes the SDK after it.
pass-ignored:
  editions: [merged]
  why: Lint reports this as `ManifestOrder`, and is told not to.
