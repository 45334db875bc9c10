pass-long-form:
  editions: [compiled]
  layout: [long-lengths]
  why: A short string may have its length in the long form.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-long-form-in-utf-8:
  editions: [compiled]
  layout: [utf-8, long-lengths]
  why: In UTF-8, both lengths may be in the long form.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-128-in-utf-8:
  editions: [compiled]
  layout: [utf-8]
  why: From 128 on, each length of a UTF-8 string takes two bytes.
  fill: { text: x, times: 128 }
  normal:
    manifest: { attributes: { package: com.example.app, "android:versionName": "1.0" } }
pass-40000:
  editions: [compiled]
  why: From 32,768 on, the length of a UTF-16 string takes two units.
  fill: { text: x, times: 40000 }
  normal:
    manifest: { attributes: { package: com.example.app, "android:versionName": "1.0" } }
pass-40000-in-utf-8:
  editions: [compiled]
  layout: [utf-8]
  why: The lengths of a UTF-8 string wrap at 32,768, and a device looks on for the zero.
  fill: { text: x, times: 40000 }
  normal:
    manifest: { attributes: { package: com.example.app, "android:versionName": "1.0" } }
fail-beyond-pool:
  editions: [compiled]
  layout: [length-past-pool]
  why: A device refuses a string that ends outside the pool.
  diagnostics:
    - { rule: axml/string-length, line: 1 }
  report: { diagnostics: [{ offset: 176, column: 1 }] }
fail-beyond-pool-in-utf-8:
  editions: [compiled]
  layout: [utf-8, length-past-pool]
  why: In UTF-8, the length in bytes decides.
  diagnostics:
    - { rule: axml/string-length, line: 1 }
  report: { diagnostics: [{ offset: 134, column: 1 }] }
pass-127-in-utf-8:
  editions: [compiled]
  why: The longest length in one byte is 127.
  layout: [utf-8]
  facts: { label: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx }
pass-32767:
  editions: [compiled]
  why: The longest length in one unit is 32,767.
  fill: { text: x, times: 32767 }
  facts: { id: com.example.app }
pass-32768:
  editions: [compiled]
  why: A length of 32,768 takes two units, of which the first has only its top bit set.
  fill: { text: x, times: 32768 }
  facts: { id: com.example.app }
pass-65536:
  editions: [compiled]
  why: A length of 65,536 lies wholly in the first of its two units.
  fill: { text: x, times: 65536 }
  facts: { id: com.example.app }
pass-32767-in-utf-8:
  editions: [compiled]
  why: The longest length that does not wrap is 32,767.
  layout: [utf-8]
  fill: { text: x, times: 32767 }
  facts: { id: com.example.app }
pass-32768-in-utf-8:
  editions: [compiled]
  why: Both lengths wrap to 0, and a device finds the end 32,768 bytes on.
  layout: [utf-8]
  fill: { text: x, times: 32768 }
  facts: { id: com.example.app }
