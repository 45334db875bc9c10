warn-api-level:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 9 came with Tizen 6.5.
  diagnostics:
    - { rule: project/api-version, line: 1 }
  report:
    project:
      kind: application
      target_sdk: null
      min_sdk: null
      compile_sdk: null
      namespace: null
      plugin_version: null
      source_set: null
      target_framework: tizen90
      build_file: Notes.csproj
    diagnostics:
      - { column: 105, end_line: 1, end_column: 106, related: [{ path: Notes.csproj, line: 3 }] }
warn-platform-version:
  editions: [current]
  project: tizen-manifest.xml
  why: This framework names the version of the platform.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-api-level:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 8 came with Tizen 6.0.
pass-no-version:
  editions: [current]
  project: tizen-manifest.xml
  why: The framework names no version.
pass-same-minor:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 9 came with Tizen 6.5.
pass-higher:
  editions: [current]
  project: tizen-manifest.xml
  why: A later version has the API of the framework.
warn-maui:
  editions: [current]
  project: Platforms/Tizen/tizen-manifest.xml
  why: A MAUI project is two folders above its manifest.
  diagnostics:
    - { rule: project/api-version, line: 1 }
  report:
    project: { target_framework: net8.0-tizen8.0, build_file: ../../Notes.csproj }
pass-older-devices-supported:
  editions: [current]
  project: tizen-manifest.xml
  why: The project says that it also runs on older devices.
pass-other-framework:
  editions: [current]
  project: tizen-manifest.xml
  why: No framework of the project is for Tizen.
  report:
    project: { target_framework: null }
pass-two-frameworks:
  editions: [current]
  project: tizen-manifest.xml
  why: It is not known which framework the manifest is packaged with.
  report:
    project: { target_framework: null }
warn-framework-twice:
  editions: [current]
  project: tizen-manifest.xml
  why: Both conditions give one framework.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-last-value:
  editions: [current]
  project: tizen-manifest.xml
  why: A later value of a property replaces an earlier one.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-conditional-value:
  editions: [current]
  project: tizen-manifest.xml
  why: The tree does not decide the condition.
pass-conditional-group:
  editions: [current]
  project: tizen-manifest.xml
  why: The condition of a group holds for its properties.
pass-choice:
  editions: [current]
  project: tizen-manifest.xml
  why: The tree does not decide which branch is taken.
warn-same-in-each-branch:
  editions: [current]
  project: tizen-manifest.xml
  why: Both branches give one framework.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-set-in-target:
  editions: [current]
  project: tizen-manifest.xml
  why: A target sets its properties after the framework is chosen.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-from-property:
  editions: [current]
  project: tizen-manifest.xml
  why: A property is filled in, whatever the case of its name.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-conditional-property:
  editions: [current]
  project: tizen-manifest.xml
  why: The property is set only under a condition.
pass-unknown-property:
  editions: [current]
  project: tizen-manifest.xml
  why: The property may add another framework for Tizen.
warn-list-extended:
  editions: [current]
  project: tizen-manifest.xml
  why: The list adds to itself.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-kept-in-extended-list:
  editions: [current]
  project: tizen-manifest.xml
  why: A list that adds to itself keeps what it had.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-shared-properties:
  editions: [current]
  project: Notes/tizen-manifest.xml
  why: MSBuild imports the nearest `Directory.Build.props` above the project.
  diagnostics:
    - { rule: project/api-version, line: 1 }
  report:
    project: { build_file: Notes.csproj }
    diagnostics:
      - { related: [{ path: ../Directory.Build.props, line: 3 }] }
pass-shared-properties-overridden:
  editions: [current]
  project: tizen-manifest.xml
  why: The project is read after the shared properties.
pass-unreadable-project:
  editions: [current]
  project: tizen-manifest.xml
  why: What was set before a file that cannot be read is unknown.
warn-api-level-5:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 5 came with Tizen 5.0.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-api-level-7:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 7 came with Tizen 5.5.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-api-level-7:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 7 needs no Tizen 7.
warn-api-level-10:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 10 came with Tizen 7.0.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-api-level-10:
  editions: [current]
  project: tizen-manifest.xml
  why: Without a runtime before it, `tizen10.0` is an API level and not Tizen 10.
warn-two-digits:
  editions: [current]
  project: tizen-manifest.xml
  why: Versions are compared as numbers, so 9.0 is below 10.0.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-nearest-shared-properties:
  editions: [current]
  project: apps/Notes/tizen-manifest.xml
  why: MSBuild imports only the nearest `Directory.Build.props`.
  report:
    project: { target_framework: tizen80 }
warn-long-list:
  editions: [current]
  project: tizen-manifest.xml
  why: A list of 1,000 characters is read to its end.
  diagnostics:
    - { rule: project/api-version, line: 1 }
