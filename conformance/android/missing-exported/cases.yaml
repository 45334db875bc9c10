pass-stated:
  editions: [source, merged, compiled]
  why: Either value will do.
pass-target-30:
  editions: [source, merged, compiled]
  why: Up to API 30 a filter exports its component.
pass-target-unknown:
  editions: [source, merged, compiled]
  why: Without a target there is nothing to go by.
pass-no-filter:
  editions: [source, merged, compiled]
  why: A component without a filter is not exported.
pass-provider:
  editions: [source, merged, compiled]
  why: The filter of a provider does not export it.
pass-amended:
  editions: [source]
  why: The marker says that the component is declared elsewhere.
fail-target-31:
  editions: [source, merged, compiled]
  why: The device refuses each of the four kinds.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
    - { rule: android/missing-exported, line: 10 }
    - { rule: android/missing-exported, line: 15 }
    - { rule: android/missing-exported, line: 20 }
fail-minimum-31:
  editions: [source, merged, compiled]
  why: Without a target, the minimum is the target.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
fail-unprefixed:
  editions: [source, merged, compiled]
  why: The device does not see the attribute without its prefix, which is one mistake and not two.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
pass-completed-by-unity:
  editions: [source]
  why: Unity builds the final manifest from this one.
fail-target-in-catalog:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target stands in a version catalog.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-target-in-convention-plugin:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target stands in a plugin of the build.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-target-in-ext:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target is a property of the root project, with a fallback.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-target-of-using-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A library runs with the target of its app.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-target-in-doubt:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target depends on the environment.
pass-exported-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The main manifest has the attribute, and the flavour adds a filter.
pass-exported-by-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A library declares its own activity, and the app adds a filter to it.
fail-ignored:
  editions: [source]
  why: A device refuses the package whatever lint is told.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
