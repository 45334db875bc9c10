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
  editions: [merged, compiled]
  why: aapt2 needs the package.
  diagnostics:
    - { rule: android/missing-attribute, line: 2 }
fail-package:
  editions: ["2010", merged, compiled]
  why: The page requires the package.
  diagnostics:
    - { rule: android/missing-attribute, line: 2 }
fail-component-name:
  editions: [source, merged, compiled]
  why: Neither the merger nor aapt2 takes a component without a name.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
    - { rule: android/missing-attribute, line: 5 }
    - { rule: android/missing-attribute, line: 6 }
    - { rule: android/missing-attribute, line: 7 }
fail-action-name:
  editions: [source, merged, compiled]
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
  editions: [source, merged, compiled]
  why: A device refuses metadata without a name.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-removed-without-name:
  editions: [source]
  why: The merger needs the name to find what to remove.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-target-activity:
  editions: [merged, compiled]
  why: A device refuses an alias of nothing.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-library-version:
  editions: [merged, compiled]
  why: aapt2 needs the version of a static library.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-queried-provider:
  editions: [merged, compiled]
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
  editions: [source, merged, compiled]
  why: aapt2 reports only that the activity has no name.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
pass-free-content:
  editions: ["2010"]
  why: The page says nothing of what a child holds, so an empty one has no text.
  normal:
    manifest: { children: [{ name: application, text: null }] }
fail-in-other-namespace:
  editions: [compiled]
  why: A device takes this for an activity, whatever its namespace.
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
pass-nameless-request:
  editions: [compiled]
  why: A device passes over a request or a library that has no name.
pass-unread:
  editions: [compiled]
  why: A device reads nothing of `<uses-package>`, and does not ask for the target of an instrumentation.
fail-used-split:
  editions: [compiled]
  why: The installer refuses a `<uses-split>` that has no name.
  diagnostics:
    - { rule: android/missing-attribute, line: 3 }
fail-attribution:
  editions: [compiled]
  why: A device asks for the tag and the label of an attribution.
  diagnostics:
    - { rule: android/missing-attribute, line: 3 }
    - { rule: android/missing-attribute, line: 4 }
fail-name-as-text:
  editions: [source]
  why: The name of the permission stands between the tags, which is one mistake.
  diagnostics:
    - { rule: android/missing-attribute, line: 3 }
fail-compiled-prefix:
  editions: [compiled]
  why: A device knows an element by its local name, and the finding spans it with the prefix that binary XML declares.
  report: { diagnostics: [{ column: 10, end_line: 4, end_column: 23 }] }
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
fail-bundle-prefix:
  editions: [compiled]
  why: A device knows an element by its local name, and the finding spans it with the prefix that a protocol buffer declares.
  layout: [protobuf]
  report: { diagnostics: [{ column: 10, end_line: 4, end_column: 23 }] }
  diagnostics:
    - { rule: android/missing-attribute, line: 4 }
