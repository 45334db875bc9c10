pass-misc-around:
  format: alp
  editions: ["1"]
  # A comment before the root has a rule of its own in Windows Phone.
  shared: { part: label, reads: "Notes", except: [windows-phone] }
  why: Comments, processing instructions and white space may stand around the root.
pass-no-final-newline:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Nothing has to follow the root.
fail-none:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A document has an element.
  diagnostics:
    - { rule: xml/root, line: 2 }
fail-second:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A document has only one element at the top.
  diagnostics:
    - { rule: xml/root, line: 7 }
fail-text-before:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: Text cannot come before the root.
  diagnostics:
    - { rule: xml/root, line: 2 }
fail-text-after:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A Markdown fence that was pasted along is text.
  diagnostics:
    - { rule: xml/root, line: 7 }
fail-non-breaking-space:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A non-breaking space is text, not white space.
  diagnostics:
    - { rule: xml/root, line: 7 }
fail-reference-after:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A reference is not white space, even if it stands for a space.
  diagnostics:
    - { rule: xml/root, line: 7 }
fail-cdata-after:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A CDATA section stands only in an element.
  diagnostics:
    - { rule: xml/root, line: 7 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must read on after the end of the root.
  diagnostics:
    - { rule: xml/root, line: 6 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must read on after the end of the root.
  diagnostics:
    - { rule: xml/root, line: 6 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must read on after the end of the root.
  diagnostics:
    - { rule: xml/root, line: 10 }
