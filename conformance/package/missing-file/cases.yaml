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
pass-platform-icon:
  format: android
  editions: [compiled]
  why: The platform's own icons are in no APK.
  package: []
pass-icon-not-in-table:
  format: android
  editions: [compiled]
  why: An icon that the table lacks may lie in a split.
  package: []
warn-icon-after-other-elements:
  format: android
  editions: [compiled]
  why: The application need not be the first child, nor the icon its first attribute.
  package:
    - remove: res/mipmap/icon.png
  diagnostics:
    - { rule: package/missing-file, line: 1 }
pass-icon-in-two-densities:
  format: android
  editions: [compiled]
  why: The APK has the file of each density.
  package:
    - write:
        name: resources.arsc
        # A chunk's header is followed by its parts, indented.
        # The icon is `res/m.png` by default, and `res/h.png` at 320 dpi.
        text: &two-densities "\
          \x02\0\x0c\0X\x02\0\0\x01\0\0\0\
            \x01\0\x1c\0\x3c\0\0\0\x02\0\0\0\0\0\0\0\0\x01\0\0\x24\0\0\0\0\0\0\0\
              \0\0\0\0\x0c\0\0\0\
              \x09\x09res/m.png\0\x09\x09res/h.png\0\
            \0\x02\x20\x01\x10\x02\0\0\x7f\0\0\0\
              c\0o\0m\0.\0e\0x\0a\0m\0p\0l\0e\0.\0a\0p\0p\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\
              \x20\x01\0\0\0\0\0\0L\x01\0\0\0\0\0\0\0\0\0\0\
              \x01\0\x1c\0\x2c\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x06\x06mipmap\0\0\0\0\
              \x01\0\x1c\0\x28\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x04\x04icon\0\0\
              \x02\x02\x10\0\x14\0\0\0\x01\0\0\0\x01\0\0\0\
                \0\0\0\0\
              \x01\x02\x30\0D\0\0\0\x01\0\0\0\x01\0\0\0\x34\0\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x08\0\0\0\0\0\0\0\x08\0\0\x03\0\0\0\0\
              \x01\x02\x30\0D\0\0\0\x01\0\0\0\x01\0\0\0\x34\0\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\x40\x01\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x08\0\0\0\0\0\0\0\x08\0\0\x03\x01\0\0\0"
    - add: res/m.png
    - add: res/h.png
warn-icon-of-one-density:
  format: android
  editions: [compiled]
  why: The default icon is there, but the one for 320 dpi is not.
  package:
    - write: { name: resources.arsc, text: *two-densities }
    - add: res/m.png
  diagnostics:
    - { rule: package/missing-file, line: 1 }
warn-code-of-second-application:
  format: qt-appman
  editions: [current]
  why: Each application of a package has its own `code`.
  package:
    - remove: recorder.qml
  diagnostics:
    - { rule: package/missing-file, line: 11 }
warn-code-in-other-case:
  format: qt-appman
  editions: ["5.11", current]
  why: The names in a Qt package are case-sensitive.
  package:
    - rename: { name: main.qml, to: Main.qml }
  diagnostics:
    - { rule: package/missing-file, line: 7 }
warn-preview:
  format: tizen
  editions: [current]
  why: A widget's preview is in `shared/res/`.
  package:
    - remove: shared/res/preview.png
  diagnostics:
    - { rule: package/missing-file, line: 5 }
warn-images-of-a-widget-class:
  format: tizen
  editions: [current]
  why: A widget class has its own icon and preview.
  package:
    - remove: shared/res/small.png
    - remove: shared/res/small-preview.png
  diagnostics:
    - { rule: package/missing-file, line: 8 }
    - { rule: package/missing-file, line: 9 }
warn-splash-screen:
  format: tizen
  editions: [current]
  why: A splash screen is in `shared/res/`.
  package:
    - remove: shared/res/splash.png
  diagnostics:
    - { rule: package/missing-file, line: 4 }
warn-service-executable:
  format: tizen
  editions: [current]
  why: A service has its executable in `bin/` too.
  package:
    - remove: bin/sync
  diagnostics:
    - { rule: package/missing-file, line: 5 }
warn-second-icon-in-folder:
  format: tizen
  editions: [current]
  why: The installer copies only the first icon, so it installs without the second.
  package:
    - remove: shared/res/de/notes.png
  diagnostics:
    - { rule: package/missing-file, line: 4 }
warn-icon-in-folder-for-one-density:
  format: tizen
  editions: [current]
  why: With `dpi`, whether the installer needs this icon depends on the device's screen.
  package:
    - remove: shared/res/hdpi/notes.png
  diagnostics:
    - { rule: package/missing-file, line: 3 }
warn-icon-in-other-case:
  format: tizen
  editions: [current]
  why: The names in a Tizen package are case-sensitive.
  package:
    - rename: { name: shared/res/notes.png, to: shared/res/Notes.png }
  diagnostics:
    - { rule: package/missing-file, line: 3 }
pass-web-application:
  format: tizen
  editions: [current]
  why: The installer makes the executable of a web application itself.
  package:
    - write: { name: bin/notes, text: "" }
    - remove: bin/notes
pass-remote-image:
  format: windows-phone
  editions: ["7.1"]
  why: An image at a URI is no file of the package.
  package:
    - write: { name: "http:/example.com/Tile.png", text: "" }
    - remove: "http:/example.com/Tile.png"
pass-assembly-by-name:
  format: windows-phone
  editions: ["7.1"]
  why: An agent's `Source` is the name of its assembly, whose file ends in `.dll`.
  package:
    - write: { name: Sync, text: "" }
    - remove: Sync
    - write: { name: Sync.dll, text: assembly }
pass-folder-in-other-case:
  format: windows-phone
  editions: ["7.1"]
  why: A phone's file system ignores the letter case of a folder, and the kind of slash.
  package:
    - rename: { name: Assets/Tile.png, to: 'assets\tile.png' }
warn-tile-in-another-folder:
  format: windows-phone
  editions: ["7.1"]
  why: An image's path counts from the root of the package.
  package:
    - rename: { name: Assets/Tile.png, to: Tile.png }
  diagnostics:
    - { rule: package/missing-file, line: 17 }
