pass-typed-by-look:
  editions: [source, merged, compiled]
  why: Each value gets the type that it looks like, and keeps its meaning.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:value": 42 } }
            - { attributes: { "android:value": -7 } }
            - { attributes: { "android:value": 0 } }
            - { attributes: { "android:value": 16 } }
            - { attributes: { "android:value": true } }
            - { attributes: { "android:value": "2.1" } }
            - { attributes: { "android:value": "1.0" } }
            - { attributes: { "android:value": "1.2.3" } }
            - { attributes: { "android:value": "#ff0000" } }
            - { attributes: { "android:value": "0042" } }
pass-version-name:
  editions: ["2010", source, merged, compiled]
  why: Only a value is typed by its look; a version name stays text.
  normal:
    manifest: { attributes: { "android:versionName": "2.50" } }
pass-largest-integer:
  editions: [source, merged, compiled]
  why: The last number that is an integer.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:value": 2147483647 } }] }] }
warn-leading-zeros:
  editions: [source, merged]
  why: It compiles to the integer 42.
  diagnostics:
    - { rule: android/numeric-text, line: 4 }
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:value": 42 } }] }] }
warn-trailing-zero:
  editions: [source, merged]
  why: It compiles to the float 1.1.
  diagnostics:
    - { rule: android/numeric-text, line: 4 }
warn-beyond-integer:
  editions: [source, merged]
  why: It compiles to a float.
  diagnostics:
    - { rule: android/numeric-text, line: 4 }
warn-long-id:
  editions: [source, merged]
  why: All but the latest versions of aapt2 make it a float, and lose digits.
  diagnostics:
    - { rule: android/numeric-text, line: 4 }
warn-exponent:
  editions: [source, merged]
  why: This piece of a hash compiles to the float 5000.
  diagnostics:
    - { rule: android/numeric-text, line: 4 }
