pass-link:
  editions: [source, merged, compiled]
  why: The filter has both categories.
pass-own-category:
  editions: [source, merged, compiled]
  why: A caller that asks for this category may well name the activity too.
warn-link:
  editions: [source, merged, compiled]
  why: Every implicit intent has the category `DEFAULT`.
  diagnostics:
    - { rule: android/default-category, line: 5 }
warn-share:
  editions: [source, merged, compiled]
  why: The share sheet lists only filters with the category `DEFAULT`.
  diagnostics:
    - { rule: android/default-category, line: 5 }
pass-no-data:
  editions: [source]
  why: Without data, the filter is for no link or share.
pass-other-action:
  editions: [source]
  why: The app may start this activity without asking for the category.
pass-with-main:
  editions: [source]
  why: An entry point is found without the category.
warn-share-of-several:
  editions: [source]
  why: The share sheet asks for the category for several files too.
  diagnostics:
    - { rule: android/default-category, line: 5 }
warn-unverified:
  editions: [source, merged, compiled]
  why: A link that is not verified needs the category as well.
  diagnostics:
    - { rule: android/default-category, line: 5 }
pass-receiver:
  editions: [source, merged, compiled]
  why: Only the start of an activity adds the category to an intent.
