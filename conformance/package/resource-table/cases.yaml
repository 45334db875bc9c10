pass-label:
  format: android
  editions: [compiled]
  why: The table has the label.
  package: []
warn-text:
  format: android
  editions: [compiled]
  why: The table is no chunk of type 2.
  package:
    - write:
        name: resources.arsc
        text: |
          This is no resource table.
  diagnostics:
    - { rule: package/resource-table, line: 1 }
warn-cut:
  format: android
  editions: [compiled]
  why: The table is shorter than its header says.
  package:
    - pad: { name: resources.arsc, size: 40 }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
