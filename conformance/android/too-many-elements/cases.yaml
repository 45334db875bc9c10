pass-1000-meta-data:
  editions: [source, merged, compiled]
  why: As many as a device takes in the application.
  fill: { text: '<meta-data android:name="@string/key" android:value="v" />', times: 1000 }
fail-1001-meta-data:
  editions: [source, merged, compiled]
  why: One more than a device takes in the application.
  fill: { text: '<meta-data android:name="@string/key" android:value="v" />', times: 1001 }
  diagnostics:
    - { rule: android/too-many-elements, line: 4 }
pass-1000-libraries:
  editions: [source, merged, compiled]
  why: As many as a device takes in the application.
  fill: { text: '<uses-library android:name="shared" />', times: 1000 }
fail-1001-libraries:
  editions: [source, merged, compiled]
  why: One more than a device takes in the application.
  fill: { text: '<uses-library android:name="shared" />', times: 1001 }
  diagnostics:
    - { rule: android/too-many-elements, line: 4 }
pass-1000-packages:
  editions: [source, merged, compiled]
  why: As many as a device takes in one query list.
  fill: { text: '<package android:name="com.example.other" />', times: 1000 }
fail-1001-packages:
  editions: [source, merged, compiled]
  why: One more than a device takes in one query list.
  fill: { text: '<package android:name="com.example.other" />', times: 1001 }
  diagnostics:
    - { rule: android/too-many-elements, line: 4 }
