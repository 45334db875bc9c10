pass-games:
  editions: ["7.1"]
  why: A game appears in the Games Hub.
pass-capitals:
  editions: ["7.1"]
  why: The page's table has capitals.
fail-category:
  editions: ["7.1"]
  why: The page names Apps.Normal and Apps.Games as defaults, and does not close the list.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/genre, line: 2 }
warn-no-prefix-8-0:
  editions: ["8.0"]
  why: Every known genre starts with apps.
  diagnostics:
    - { rule: windows-phone/genre, line: 3 }
warn-other-8-1:
  editions: ["8.1"]
  why: The list for 8 is not known to be closed.
  diagnostics:
    - { rule: windows-phone/genre, line: 3 }
