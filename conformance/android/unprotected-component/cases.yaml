pass-permission:
  editions: [source, merged, compiled]
  why: Each asks for a permission.
pass-permission-of-application:
  editions: [source, merged, compiled]
  why: The application's permission covers its components.
pass-path-permission:
  editions: [source, merged, compiled]
  why: The provider protects its paths one by one.
pass-platform-action:
  editions: [source, merged, compiled]
  why: A media service must be open to the platform, as in Android Studio's template for cars.
pass-activity:
  editions: [source, merged, compiled]
  why: An activity is exported in order to be started.
pass-ignored:
  editions: [source]
  why: The developer has told lint that it is meant.
warn-open:
  editions: [source, merged]
  why: Any app can use all three.
  diagnostics:
    - { rule: android/unprotected-component, line: 4 }
    - { rule: android/unprotected-component, line: 5 }
    - { rule: android/unprotected-component, line: 10 }
warn-one-kind-ignored:
  editions: [source]
  why: Lint has an issue for each kind of component, and is told of services alone.
  diagnostics:
    - { rule: android/unprotected-component, line: 5 }
    - { rule: android/unprotected-component, line: 6 }
pass-ignored-on-application:
  editions: [source]
  why: The `tools:ignore` of the application reaches its components.
pass-amended:
  editions: [source]
  why: The marker shows that another file may have the permission.
pass-left-to-lint:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Gradle runs lint, which has this check.
warn-in-dotnet:
  editions: [source]
  project: AndroidManifest.xml
  why: A .NET build does not run lint's check.
  diagnostics:
    - { rule: android/unprotected-component, line: 3 }
pass-read-or-write:
  editions: [source, merged]
  why: A provider may ask for a permission to read, or for one to write.
pass-library-actions:
  editions: [source, merged]
  why: The libraries of Google call these components from other apps.
warn-own-action:
  editions: [source, merged]
  why: Any app can send an action that the app itself defines.
  diagnostics:
    - { rule: android/unprotected-component, line: 4 }
pass-ignored-twice:
  editions: [source]
  why: An issue stays ignored where an inner element names it again.
pass-id-and-category:
  editions: [source]
  why: The list names one issue twice, by its id and by its category.
pass-id-in-attribute-and-comment:
  editions: [source]
  why: The attribute and the comment name the same issue.
pass-two-ids-in-comment:
  editions: [source]
  why: The comment may list several issues.
