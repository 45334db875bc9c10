warn-renamed:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The file is in the right folder, but declares the old package.
  diagnostics:
    - { rule: project/class-package, line: 3 }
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
