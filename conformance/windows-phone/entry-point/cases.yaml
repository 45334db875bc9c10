pass-page-with-query:
  editions: ["7.1"]
  why: A page may have a leading slash and a query.
pass-xna:
  editions: ["7.1"]
  why: An XNA app has no pages.
warn-no-page:
  editions: ["7.1"]
  why: The page's example names the page at which a Silverlight app starts.
  diagnostics:
    - { rule: windows-phone/entry-point, line: 6 }
warn-native-8-0:
  editions: ["8.0"]
  why: A native app starts from an executable, not a page.
  diagnostics:
    - { rule: windows-phone/entry-point, line: 7 }
warn-silverlight-executable-8-1:
  editions: ["8.1"]
  why: A Silverlight app starts from a page, not an executable.
  diagnostics:
    - { rule: windows-phone/entry-point, line: 7 }
