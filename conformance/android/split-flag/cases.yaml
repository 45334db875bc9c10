pass-implied:
  editions: [source, merged, compiled]
  why: aapt2 adds the flags.
pass-false-alone:
  editions: [source, merged, compiled]
  why: Nothing contradicts the flags.
pass-true:
  editions: [source, merged]
  why: The flag may be spelt in any way that aapt2 reads as true.
fail-feature-split:
  editions: [source, merged]
  why: A feature split says that it is none.
  diagnostics:
    - { rule: android/split-flag, line: 2 }
fail-required-types:
  editions: [source, merged]
  why: The package requires splits and says that it does not.
  diagnostics:
    - { rule: android/split-flag, line: 2 }
pass-renamed:
  editions: [compiled]
  why: aapt2 turns `featureSplit` into `split` and a flag.
  normal:
    manifest: { attributes: { split: maps, "android:isFeatureSplit": true, featureSplit: null } }
