pass-tpk:
  format: tizen
  editions: ["5.5", current]
  why: The executable lies in `bin/`, and the icon in `shared/res/`.
  package: []
pass-icon-in-res:
  format: tizen
  editions: [current]
  why: The installer also looks in `res/icons/`.
  package:
    - rename: { name: shared/res/notes.png, to: res/icons/notes.png }
pass-absolute-path:
  format: tizen
  editions: [current]
  why: An absolute path names a file on the device.
  package: []
pass-backslash:
  format: windows-phone
  editions: ["7.1"]
  why: Real packages have `\` in the directory, and `/` in the local header.
  package:
    - rename: { name: Assets/Icon.png, to: 'Assets\Icon.png' }
    - entry: { name: 'Assets\Icon.png', has: { local-name: Assets/Icon.png } }
pass-other-case:
  format: windows-phone
  editions: ["7.1"]
  why: A phone's file system ignores letter case.
  package:
    - rename: { name: Icon.png, to: icon.PNG }
pass-qt-resource:
  format: qt-appman
  editions: [current]
  why: Code that starts with `:/` is compiled in.
  package: []
warn-executable:
  format: tizen
  editions: ["5.5", current]
  why: The package installs, but has nothing to start.
  package:
    - remove: bin/notes
  diagnostics:
    - { rule: package/missing-file, line: 2 }
warn-icon:
  format: tizen
  editions: ["5.5", current]
  why: The package installs without its icon.
  package:
    - remove: shared/res/notes.png
  diagnostics:
    - { rule: package/missing-file, line: 3 }
warn-dotnet-icon-in-folder:
  format: tizen
  editions: [current]
  why: The installer copies only the icons of native applications.
  package:
    - remove: shared/res/icons/notes.png
  diagnostics:
    - { rule: package/missing-file, line: 3 }
warn-tile:
  format: windows-phone
  editions: ["7.1"]
  why: The Store demands the image of the tile.
  package:
    - remove: Tile.png
  diagnostics:
    - { rule: package/missing-file, line: 14 }
warn-code:
  format: qt-appman
  editions: ["5.11", current]
  why: The packager demands the code, but the installer does not.
  package:
    - remove: main.qml
  diagnostics:
    - { rule: package/missing-file, line: 7 }
pass-apk:
  format: android
  editions: [compiled]
  why: The code and the file of the icon are there.
  package:
    - archive: { block: APK Sig Block 42 }
pass-unsigned-resources:
  format: android
  editions: [compiled]
  why: The APK that aapt2 links has no code yet.
  package:
    - remove: classes.dex
pass-has-no-code:
  format: android
  editions: [compiled]
  why: An app may say that it has no code.
  package:
    - remove: classes.dex
    - add: META-INF/CERT.SF
warn-dex:
  format: android
  editions: [compiled]
  why: Only a system app may lack the code that it claims.
  package:
    - remove: classes.dex
    - add: META-INF/CERT.SF
  diagnostics:
    - { rule: package/missing-file, line: 1 }
warn-dex-with-signing-block:
  format: android
  editions: [compiled]
  why: A newer signature is no entry.
  package:
    - remove: classes.dex
    - archive: { block: APK Sig Block 42 }
  diagnostics:
    - { rule: package/missing-file, line: 1 }
warn-apk-icon:
  format: android
  editions: [compiled]
  why: The table names a file that the APK lacks.
  package:
    - remove: res/mipmap/icon.png
  diagnostics:
    - { rule: package/missing-file, line: 1 }
warn-dex-that-is-claimed:
  format: android
  editions: [compiled]
  why: The app says that it has code.
  package:
    - remove: classes.dex
    - add: META-INF/CERT.SF
  diagnostics:
    - { rule: package/missing-file, line: 1 }
pass-no-signature-file:
  format: android
  editions: [compiled]
  why: Only a `.SF` file in `META-INF/` is a signature, so this APK may still get its code.
  package:
    - remove: classes.dex
    - add: META-INF/MANIFEST.MF
    - add: assets/CERT.SF
pass-split-without-code:
  format: android
  editions: [compiled]
  why: A split with resources needs no code.
  package:
    - remove: classes.dex
    - add: META-INF/CERT.SF
warn-drawable-icon:
  format: android
  editions: [compiled]
  why: The table names the file of a drawable, which the APK lacks.
  package:
    - remove: res/drawable/icon.png
  diagnostics:
    - { rule: package/missing-file, line: 1 }
pass-colour-as-icon:
  format: android
  editions: [compiled]
  why: A colour is drawn from the table, and has no file.
  package: []
warn-agent-assembly:
  format: windows-phone
  editions: ["7.1"]
  why: The `Source` of an agent names its assembly, without `.dll`.
  package:
    - remove: Sync.dll
  diagnostics:
    - { rule: package/missing-file, line: 11 }
warn-xap-icon:
  format: windows-phone
  editions: ["7.1"]
  why: The icon is a file of the package.
  package:
    - remove: Icon.png
  diagnostics:
    - { rule: package/missing-file, line: 4 }
pass-image-as-resource:
  format: windows-phone
  editions: ["7.1"]
  why: An image with `IsResource` lies in an assembly.
  package:
    - add: Tile.png
    - remove: Tile.png
warn-native-executable:
  format: windows-phone
  editions: ["8.0"]
  why: A native app starts from the file that `ImagePath` names.
  package:
    - remove: Notes.exe
  diagnostics:
    - { rule: package/missing-file, line: 7 }
warn-intent-icon:
  format: qt-appman
  editions: [current]
  why: An intent names an icon of its own.
  package:
    - remove: tune.png
  diagnostics:
    - { rule: package/missing-file, line: 12 }
