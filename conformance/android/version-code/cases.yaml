pass-decimal:
  editions: ["2010", source, merged, compiled]
  why: The page's own example.
  normal:
    manifest: { attributes: { "android:versionCode": 100 } }
pass-hexadecimal:
  editions: ["2010", source, merged, compiled]
  why: aapt2 takes hexadecimal, which suits the two halves of 16 bits that the page suggests.
  normal:
    manifest: { attributes: { "android:versionCode": 65546 } }
pass-leading-zero:
  editions: ["2010", source, merged]
  why: To aapt2, a leading zero does not make it octal.
  normal:
    manifest: { attributes: { "android:versionCode": 10 } }
pass-leading-space:
  editions: [source, merged]
  why: aapt2 skips white space before the number.
  normal:
    manifest: { attributes: { "android:versionCode": 7 } }
fail-fraction:
  editions: ["2010", source, merged]
  why: The page requires an integer.
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-empty:
  editions: ["2010", source, merged]
  why: An empty value is no integer.
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-plus:
  editions: ["2010", source, merged]
  why: aapt2 takes no plus sign. The page has no rule on signs.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-capital-x:
  editions: ["2010", source, merged]
  why: aapt2 takes only the prefix in lower case. The page gives no notation.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-too-large:
  editions: ["2010", source, merged]
  why: aapt2 refuses one more than 32 signed bits hold. The page gives no range.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-hexadecimal-too-large:
  editions: ["2010", source, merged]
  why: aapt2 refuses one more than 32 bits hold. The page gives no range.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-reference:
  editions: ["2010", source, merged]
  why: The value must be set as an integer.
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-trailing-space:
  editions: ["2010", source, merged]
  why: aapt2 refuses white space after the number. The page does not speak of it.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-major-reference:
  editions: [source, merged]
  why: The upper half of the code is read in the same way.
  diagnostics:
    - { rule: android/version-code, line: 2 }
pass-reference:
  editions: [compiled]
  why: A device resolves a reference where aapt2 wants a literal.
pass-filled-in-by-qt:
  editions: [source]
  why: Qt replaces the mark before Gradle reads the file.
fail-left-by-qt:
  editions: [merged]
  why: aapt2 takes only a number.
  diagnostics:
    - { rule: android/version-code, line: 2 }
fail-percent-signs:
  editions: [source]
  why: This is no mark that a tool fills in.
  diagnostics:
    - { rule: android/version-code, line: 2 }
pass-placeholder-is-no-code:
  editions: [source]
  why: The code is not known until the build fills it in.
  facts:
    version_code: null
fail-empty-mark:
  editions: [source]
  why: Qt's marks have a name between the percent signs.
  diagnostics:
    - { rule: android/version-code, line: 2 }
