pass-localised:
  editions: ["7.1"]
  why: A reference to a localised string is plain text here.
  normal:
    manifest: { children: [{ attributes: { Title: "@AppResLib.dll,-100" } }] }
warn-empty:
  editions: ["7.1"]
  why: The app list shows the title.
  diagnostics:
    - { rule: windows-phone/empty-title, line: 2 }
warn-space-8-0:
  editions: ["8.0"]
  why: A space shows nothing either.
  diagnostics:
    - { rule: windows-phone/empty-title, line: 3 }
warn-with-tile-title-8-1:
  editions: ["8.1"]
  why: The tile's title does not stand in for the app's.
  diagnostics:
    - { rule: windows-phone/empty-title, line: 3 }
pass-title-in-a-library:
  editions: ["7.1"]
  why: A translated title names a library and the number of a string in it.
  facts:
    label: { reference: "@AppResLib.dll,-100" }
pass-title-with-at-sign:
  editions: ["7.1"]
  why: Without a number, a title that starts with `@` is text.
  facts:
    label: "@home,-away"
pass-title-with-number:
  editions: ["7.1"]
  why: Without `@`, a title that ends like a reference is text.
  facts: { label: "Notes,-100" }
