pass-listed-children:
  editions: ["2010"]
  why: All eight children that the page lists.
pass-content-is-free:
  editions: ["2010"]
  why: The page describes none of the children, so what they hold is not judged.
pass-foreign:
  editions: ["2010", source, merged, compiled]
  why: Elements of other tools are left alone.
pass-children-of-manifest:
  editions: [source, merged]
  why: Every child of the root that a device or a store reads.
pass-children-of-application:
  editions: [source, merged, compiled]
  why: Every element that the application and its components may hold.
pass-nav-graph:
  editions: [source]
  why: The merger turns a navigation graph into intent filters.
fail-nav-graph:
  editions: [merged]
  why: aapt2 does not know the element that the merger expands.
  diagnostics:
    - { rule: android/unknown-element, line: 5 }
fail-misspelt:
  editions: ["2010", source, merged]
  why: aapt2 refuses the name, which lacks an `s` after `use`. The page does not forbid other children.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/unknown-element, line: 3 }
fail-too-high:
  editions: ["2010", source, merged]
  why: aapt2 takes an activity only in the application. The page does not forbid other children.
  not_binding: ["2010"]
  diagnostics:
    - { rule: android/unknown-element, line: 3 }
fail-too-low:
  editions: [source, merged]
  why: A permission is requested by the manifest, not by its application.
  diagnostics:
    - { rule: android/unknown-element, line: 4 }
fail-outside-filter:
  editions: [source, merged]
  why: An action belongs in an intent filter.
  diagnostics:
    - { rule: android/unknown-element, line: 5 }
fail-in-other-component:
  editions: [source, merged]
  why: Only an activity has a layout.
  diagnostics:
    - { rule: android/unknown-element, line: 5 }
fail-known-only-to-device:
  editions: [source, merged]
  why: A device reads this old name, but aapt2 refuses it.
  diagnostics:
    - { rule: android/unknown-element, line: 3 }
pass-text-of-foreign:
  editions: [source, merged, compiled]
  why: A foreign element keeps its name, attributes and text. White space alone is no text.
  normal:
    manifest:
      children:
        - children:
            - { name: "{urn:example}note", attributes: { level: "1" }, text: kept, children: [{ text: null }] }
pass-application-of-2010:
  editions: ["2010"]
  why: The page names the application, and leaves its attributes to another page.
warn-misspelt:
  editions: [compiled]
  why: A device skips an element that it does not know.
  diagnostics:
    - { rule: android/unknown-element, line: 3 }
warn-too-low:
  editions: [compiled]
  why: A device skips a request inside `<application>`.
  diagnostics:
    - { rule: android/unknown-element, line: 4 }
warn-too-high:
  editions: [compiled]
  why: A device skips the activity, and so never misses its name.
  diagnostics:
    - { rule: android/unknown-element, line: 3 }
pass-known-only-to-device:
  editions: [compiled]
  why: A device reads this older name of `<uses-permission-sdk-23>`.
pass-meta-data-of-group:
  editions: [compiled]
  why: A device reads the metadata of a permission group and of a tree.
pass-foreign-with-known-name:
  editions: [source, merged]
  why: An element of another namespace is not an activity, whatever its local name.
fail-preview-request-in-2010:
  editions: ["2010"]
  why: Neither the page nor aapt2 knows the name from the preview of Android 6.
  not_binding: all
  diagnostics:
    - { rule: android/unknown-element, line: 3 }
