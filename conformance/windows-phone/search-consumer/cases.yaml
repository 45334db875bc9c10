pass-lower-case:
  editions: ["7.1"]
  why: A GUID means the same in either case.
pass-photos:
  editions: ["7.1"]
  why: The fixed id is for search extensions only.
fail-photos-id:
  editions: ["7.1"]
  why: All search extensions require the same id.
  diagnostics:
    - { rule: windows-phone/search-consumer, line: 16 }
fail-own-id-8-0:
  editions: ["8.0"]
  why: The 7.1 page fixes the id for search, and this is the app's own.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/search-consumer, line: 17 }
fail-second-8-1:
  editions: ["8.1"]
  why: The 7.1 page fixes the id for every search extension.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/search-consumer, line: 18 }
