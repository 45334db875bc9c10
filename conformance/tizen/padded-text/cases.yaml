pass-inner-space:
  editions: ["5.5", current]
  why: A file name may hold a space.
  normal:
    manifest: { children: [{ children: [{ text: "my notes.png" }] }] }
pass-app-defined-privilege:
  editions: [current]
  why: The vendor's example has the name on a line of its own.
  normal:
    manifest: { children: [{}, { children: [{ text: "http://org.example.base/appdefined/use" }] }] }
warn-privilege:
  editions: ["5.5", current]
  why: The line breaks become part of the name.
  facts: { permissions: ["\n      http://tizen.org/privilege/internet\n    "] }
  diagnostics:
    - { rule: tizen/padded-text, line: 6 }
  report:
    diagnostics:
      - { column: 7, end_line: 6, end_column: 42 }
warn-icon:
  editions: ["5.5", current]
  why: The space becomes part of the file name.
  diagnostics:
    - { rule: tizen/padded-text, line: 4 }
  normal:
    manifest: { children: [{ children: [{ text: "notes.png " }] }] }
