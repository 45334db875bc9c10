pass-rules:
  editions: [source]
  why: Every merge rule.
fail-unknown:
  editions: [source]
  why: The word is `remove`.
  diagnostics:
    - { rule: android/tools-node, line: 4 }
pass-other-spellings:
  editions: [source]
  why: The merger turns the word into the name of a constant, and has one that the guide leaves out.
fail-capitals:
  editions: [source]
  why: The merger takes each capital for the start of a word.
  diagnostics:
    - { rule: android/tools-node, line: 4 }
pass-removed-is-not-requested:
  editions: [source]
  why: The merger leaves out an element that only removes another.
  facts:
    permissions: ["android.permission.INTERNET", "android.permission.VIBRATE"]
    features: ["android.hardware.nfc"]
