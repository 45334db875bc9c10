pass-0:
  editions: ["7.1"]
  why: 0 hides the counter.
  normal:
    manifest: { children: [{ children: [{}, {}, {}, { children: [{ children: [{ children: [{ text: 0 }] }] }] }] }] }
pass-99:
  editions: ["7.1"]
  why: 99 is the highest count.
  normal:
    manifest: { children: [{ children: [{}, {}, {}, { children: [{ children: [{ children: [{ text: 99 }] }] }] }] }] }
pass-padded:
  editions: ["7.1"]
  why: White space around the number is layout.
  normal:
    manifest: { children: [{ children: [{}, {}, {}, { children: [{ children: [{ children: [{ text: 7 }] }] }] }] }] }
pass-blank-8-0:
  editions: ["8.0"]
  why: Visual Studio's editor leaves white space in a cleared field.
fail-100:
  editions: ["7.1"]
  why: 100 is one too many.
  diagnostics:
    - { rule: windows-phone/tile-count, line: 11 }
fail-negative:
  editions: ["7.1"]
  why: 0 is the lowest count.
  diagnostics:
    - { rule: windows-phone/tile-count, line: 11 }
fail-word-8-0:
  editions: ["8.0"]
  why: The 7.1 page makes the count an integer.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/tile-count, line: 12 }
fail-iconic-8-1:
  editions: ["8.1"]
  why: We hold every template to the range of the 7.1 page.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/tile-count, line: 12 }
