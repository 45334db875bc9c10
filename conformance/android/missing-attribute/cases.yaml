pass-empty-library:
  editions: [source]
  why: A Gradle library needs nothing at all.
  normal:
    manifest: { name: "manifest", children: [] }
pass-supplied-elsewhere:
  editions: [source]
  why: Another file may name the target of the instrumentation.
pass-remove-all:
  editions: [source]
  why: The marker stands for all elements of its kind, so it has no name.
fail-empty-library:
  editions: [merged]
  why: aapt2 needs the package.
  diagnostics:
    - { rule: android/missing-attribute, line: 2 }
fail-package:
  editions: ["2010", merged]
  why: The page requires the package.
  diagnostics:
    - { rule: android/missing-attribute, line: 2 }
fail-component-name:
  editions: [source, merged]
  why: Neither the merger nor aapt2 takes a component without a name.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
    - { rule: android/missing-attribute, line: 5 }
    - { rule: android/missing-attribute, line: 6 }
    - { rule: android/missing-attribute, line: 7 }
fail-action-name:
  editions: [source, merged]
  why: An action and a category are nothing but their names.
  diagnostics:
    - { rule: android/missing-attribute, line: 6 }
    - { rule: android/missing-attribute, line: 7 }
fail-permission-name:
  editions: [source, merged]
  why: aapt2 builds a request for nothing, but the merger and the older aapt refuse it.
  not_binding: [merged]
  diagnostics:
    - { rule: android/missing-attribute, line: 3 }
fail-meta-data-name:
  editions: [source, merged]
  why: A device refuses metadata without a name.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-removed-without-name:
  editions: [source]
  why: The merger needs the name to find what to remove.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-target-activity:
  editions: [merged]
  why: A device refuses an alias of nothing.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-library-version:
  editions: [merged]
  why: aapt2 needs the version of a static library.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-queried-provider:
  editions: [merged]
  why: A query for a provider is by its authorities.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-unprefixed-permission:
  editions: [source, merged]
  why: A name without its prefix is one mistake, and the merger finds no name.
  not_binding: [merged]
  diagnostics:
    - { rule: android/missing-attribute, line: 3 }
fail-unprefixed-component:
  editions: [source, merged]
  why: aapt2 reports only that the activity has no name.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
pass-free-content:
  editions: ["2010"]
  why: The page says nothing of what a child holds, so an empty one has no text.
  normal:
    manifest: { children: [{ name: application, text: null }] }
