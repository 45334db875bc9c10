pass-of-application:
  editions: [source, merged, compiled]
  why: Every public attribute that the platform lists for the application.
pass-of-activity:
  editions: [source, merged, compiled]
  why: Every public attribute that the platform lists for an activity, an alias and what they hold.
pass-of-other-components:
  editions: [source, merged, compiled]
  why: Every public attribute that the platform lists for a service, a receiver and a provider.
pass-of-manifest:
  editions: [source, merged]
  why: Every public attribute that the platform lists for the root and its other children.
warn-layout-attribute:
  editions: ["2010", source, merged, compiled]
  why: The attribute exists, but for views.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 2 }
warn-later-attribute:
  editions: ["2010"]
  why: The page does not list what came after it.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 2 }
warn-of-other-element:
  editions: [source, merged, compiled]
  why: Only an activity has an orientation.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 3 }
warn-every-type:
  editions: [source, merged, compiled]
  why: Each value has the type of its attribute, so only the place is wrong.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 4 }
    - { rule: android/misplaced-attribute, line: 5 }
    - { rule: android/misplaced-attribute, line: 6 }
    - { rule: android/misplaced-attribute, line: 7 }
    - { rule: android/misplaced-attribute, line: 8 }
    - { rule: android/misplaced-attribute, line: 9 }
    - { rule: android/misplaced-attribute, line: 10 }
    - { rule: android/misplaced-attribute, line: 11 }
    - { rule: android/misplaced-attribute, line: 12 }
    - { rule: android/misplaced-attribute, line: 13 }
    - { rule: android/misplaced-attribute, line: 14 }
    - { rule: android/misplaced-attribute, line: 15 }
warn-at-minimum:
  editions: [source, merged, compiled]
  why: Each value is the least that its attribute takes, so only the place is wrong.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 3 }
pass-32-bit-abi:
  editions: [source, merged, compiled]
  why: The installer reads this attribute of `<application>`.
pass-of-cordova:
  editions: [source, merged, compiled]
  why: Cordova's template has it there, and nothing reads it.
pass-of-receiver:
  editions: [source, merged, compiled]
  why: A device reads the attributes of a receiver as it does those of an activity.
warn-only-permission-ignored:
  editions: [source]
  why: Lint's `InvalidPermission` is about `android:permission` alone.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 5 }
warn-span-of-one:
  editions: [source, merged]
  why: The value is the least that the attribute takes.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 4 }
warn-negative:
  editions: [source, merged]
  why: This integer has no minimum.
  diagnostics:
    - { rule: android/misplaced-attribute, line: 4 }
warn-compiled-place:
  editions: [compiled]
  why: The finding spans the attribute's name in the printed text.
  report: { diagnostics: [{ column: 18, end_line: 3, end_column: 34 }] }
  diagnostics:
    - { rule: android/misplaced-attribute, line: 3 }
