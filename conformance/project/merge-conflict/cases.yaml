fail-library:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app and its library disagree, and nothing says which wins.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
  report:
    diagnostics:
      - { column: 39, end_line: 2, end_column: 44, related: [{ path: ../../../kit/src/main/AndroidManifest.xml, line: 2 }] }
fail-overlay:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: A build type's manifest is merged with the main one by the same rules.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
  report:
    project: { source_set: debug }
    diagnostics:
      - { related: [{ path: ../main/AndroidManifest.xml, line: 2 }] }
fail-meta-data:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Entries of the same name are merged.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
fail-same-relative-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Each manifest spells a class from its own namespace.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-replaced:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker says which value wins.
pass-same-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Both spellings name one class.
pass-no-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app does not use the library.
pass-dependency-of-tests:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The manifest of a dependency of the tests is not merged into the app.
pass-combined:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The merger combines the values of `hasCode`.
pass-same-value:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Equal values do not conflict.
pass-other-attribute:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Each manifest sets an attribute that the other leaves out.
pass-other-name:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Entries of different names are both kept.
pass-other-parent:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Entries under different components are not merged.
fail-activity:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The full name and the library's relative name are one activity.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
  report:
    diagnostics:
      - { related: [{ path: ../../../kit/src/main/AndroidManifest.xml, line: 3 }] }
fail-activity-without-dot:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A name without a dot starts from the library's namespace too.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
pass-activity-spelt-otherwise:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The name is what the two are matched by, and no value to compare.
fail-meta-data-of-activity:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The children of one activity are merged.
  diagnostics:
    - { rule: project/merge-conflict, line: 4 }
pass-same-parent-activity:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Both spellings name one class.
pass-placeholder:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The placeholder may stand for the same value.
pass-features:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The merger takes the highest version of OpenGL ES.
pass-element-replaced:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app's element takes the place of the library's.
pass-parent-replaced:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The children of the library's activity go with it.
fail-merge-marker:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker asks only for what the merger does anyway.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
fail-strict-marker:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Under this marker any difference fails the build.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
pass-removed-in-library:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The library's element only removes another.
pass-parent-removed-in-library:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The library's activity is only there to remove another, with its children.
fail-other-attribute-replaced:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker lists only one of the two attributes that differ.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-replaced-in-flavour:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The only flavour is merged first, and its marker settles the attribute.
pass-element-replaced-in-flavour:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The element of the only flavour takes the place of both.
fail-replaced-only-in-library:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A marker acts on the manifests of lower priority, not on the app.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
fail-replaced-only-in-tests:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The manifest of the tests is not merged into the app.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
fail-two-libraries:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: One marker would settle both conflicts, so there is one finding.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-removed-by-earlier-library:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The first library removes the entry of the library below it.
fail-flavour:
  editions: [source]
  project: app/src/free/AndroidManifest.xml
  why: A flavour's manifest is merged with the main one.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
fail-overlay-of-library:
  editions: [source]
  project: kit/src/release/AndroidManifest.xml
  why: A library's own manifests are merged when it is built.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-unknown-source-set:
  editions: [source]
  project: app/src/old/AndroidManifest.xml
  why: No variant of the build has this source set.
pass-between-libraries:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Libraries are merged only in an app, which may settle it.
fail-moved-library-manifest:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The library's script says where its manifest is.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-library-manifest-in-doubt:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: It is not known which file the library takes.
fail-package-of-manifest:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Without a namespace, the library's classes start from its `package`.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
pass-meta-data-without-dot:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The name of an entry is no class, so it does not start from a namespace.
fail-replaced-only-in-main:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The marker of the main manifest does not act on a build type, which has the higher priority.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-placeholder-in-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Each module fills in the placeholder for itself, so these may be two activities.
pass-module-without-android:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A plain Java module brings no manifest into the app.
pass-two-replaced:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker is a list, with or without spaces.
pass-attribute-of-other-namespace:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: An attribute of the tools is not compared with that of the platform.
fail-each-component:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Services, receivers, providers and aliases are matched by their classes too.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
    - { rule: project/merge-conflict, line: 4 }
    - { rule: project/merge-conflict, line: 5 }
    - { rule: project/merge-conflict, line: 6 }
fail-attributes-only-marker:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker leaves out the library's children, and its attributes are merged as usual.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
pass-child-of-attributes-only:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker leaves out the children of the library's activity.
