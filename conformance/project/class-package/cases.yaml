warn-renamed:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The file is in the right folder, but declares the old package.
  diagnostics:
    - { rule: project/class-package, line: 3 }
  report:
    diagnostics:
      - { column: 33, end_line: 3, end_column: 38, related: [{ path: kotlin/org/example/notes/Home.kt, line: 1 }, { path: ../../build.gradle.kts, line: 6 }] }
warn-subpackage:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The class has moved to a package below.
  diagnostics:
    - { rule: project/class-package, line: 3 }
pass-other-folder:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Kotlin goes by the declared package, not by the folder.
pass-in-other-file:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A Kotlin file of any name may hold the class.
pass-of-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The class is that of another vendor.
pass-ignored:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Lint reports this as `MissingClass`, and is told not to.
pass-usual-place:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The class is where its name says, beside another of that simple name.
warn-java:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A Java class is in the package that its file declares.
  diagnostics:
    - { rule: project/class-package, line: 3 }
warn-application:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The application's class is loaded by its name too.
  diagnostics:
    - { rule: project/class-package, line: 2 }
warn-nested-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A nested class is in the package of its outer one.
  diagnostics:
    - { rule: project/class-package, line: 3 }
warn-launcher-of-other-vendor:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A launcher is the app's own class, whatever its package.
  diagnostics:
    - { rule: project/class-package, line: 3 }
  report:
    diagnostics:
      - { related: [{ path: kotlin/org/example/memo/Home.kt, line: 1 }] }
pass-other-vendor-with-filter:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A dependency may have the class, which is no launcher.
pass-file-without-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The file has the name, but declares no such class.
pass-quoted-package:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Backticks are no part of a name.
pass-template:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The package of a template is filled in later.
pass-in-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module that the app uses has the class.
warn-other-file-without-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The other file of the package does not declare the class.
  diagnostics:
    - { rule: project/class-package, line: 3 }
pass-removed:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The element only removes another.
pass-placeholder:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The placeholder may stand for the right package.
warn-package-of-manifest:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Without a namespace, the name starts from `package`.
  diagnostics:
    - { rule: project/class-package, line: 3 }
pass-package-in-doubt:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The manifest and the build name different packages, and either may count.
pass-of-tests:
  editions: [source]
  project: app/src/androidTest/AndroidManifest.xml
  why: The tests have a namespace of their own.
warn-nested-in-java-file:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The class that another Java file of the package declares is a nested one.
  diagnostics:
    - { rule: project/class-package, line: 3 }
warn-longer-name-in-other-file:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The other file declares a class whose name only starts the same.
  diagnostics:
    - { rule: project/class-package, line: 3 }
warn-other-file-of-other-package:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The other file is in the right folder, but declares another package.
  diagnostics:
    - { rule: project/class-package, line: 3 }
warn-each-component:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Services, receivers and providers are loaded by their names too.
  diagnostics:
    - { rule: project/class-package, line: 3 }
    - { rule: project/class-package, line: 4 }
    - { rule: project/class-package, line: 5 }
pass-in-other-source-set:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The class is in the sources of a build type.
pass-comment-after-package:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A comment is no part of the package.
pass-other-folder-and-file:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A Kotlin file of any name, in any folder, may hold the class, although another package has a namesake.
