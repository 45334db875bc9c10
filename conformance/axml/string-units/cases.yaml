pass-emoji-in-utf-16:
  editions: [compiled]
  why: An emoji is a surrogate pair.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Café 🙂 設定", "android:allowBackup": true } }]
pass-emoji-in-6-bytes:
  editions: [compiled]
  layout: [utf-8]
  why: aapt2 writes each half of a surrogate pair in 3 bytes, and a device reads that.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Café 🙂 設定", "android:allowBackup": true } }]
pass-emoji-in-4-bytes:
  editions: [compiled]
  layout: [standard-utf-8]
  why: An emoji in standard UTF-8 counts as two units.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Café 🙂 設定", "android:allowBackup": true } }]
fail-one-too-many:
  editions: [compiled]
  layout: [wrong-units]
  why: The platform's C++ reader refuses the string. Its Java reader does not look at the count.
  not_binding: all
  diagnostics:
    - { rule: axml/string-units, line: 1 }
  report: { diagnostics: [{ offset: 134, column: 1 }] }
pass-two-byte-letters-beside-an-emoji:
  editions: [compiled]
  layout: [utf-8]
  why: The first of two bytes carries five bits of a letter, also in a string that is not standard UTF-8.
  facts:
    label: "Заметки ߊ 🙂 ﬁ"
pass-cyrillic-in-utf-16:
  editions: [compiled]
  why: Each unit has two bytes, though its low byte alone would be a character of ASCII.
  facts: { label: "Блокноты" }
pass-latin-1-in-utf-16:
  editions: [compiled]
  why: Units below 256 are characters, even where their low bytes would make a sequence of UTF-8.
  facts: { label: "CafÃ©" }
pass-three-bytes-in-utf-8:
  editions: [compiled]
  why: A string of 50 units and 150 bytes has one length in the short form and one in the long form.
  layout: [utf-8]
  facts: { label: "設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定設定" }
