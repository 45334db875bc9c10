pass-minimal:
  editions: ["2010", source, merged, compiled]
  why: The least that the page asks for.
  detected: { unnamed: android source, named: android source }
  normal:
    manifest: { name: "manifest", attributes: { package: "com.example.app" }, children: [{ name: "application" }] }
pass-project-template:
  editions: [source]
  why: What a new Android Studio project has.
fail-other-name:
  editions: ["2010", source, merged, compiled]
  why: A manifest cannot start at its application.
  detected: { unnamed: android source, named: android source }
  diagnostics:
    - { rule: android/root-element, line: 2 }
fail-capital:
  editions: ["2010", source, merged, compiled]
  why: Element names are case-sensitive.
  diagnostics:
    - { rule: android/root-element, line: 2 }
fail-default-namespace:
  editions: ["2010", source, merged]
  why: aapt2 finds no root in a default namespace. The page does not speak of one.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/root-element, line: 2 }
fail-manifest-of-tizen:
  editions: ["2010", source, merged, compiled]
  why: The root is not `<manifest>`, and the file's name settles the format.
  detected: { unnamed: tizen current, named: android source }
  diagnostics:
    - { rule: android/root-element, line: 2 }
pass-other-namespace:
  editions: [compiled]
  why: A device compares only the local name of the root.
