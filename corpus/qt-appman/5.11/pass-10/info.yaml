%YAML 1.1
---
formatVersion: 1

formatType: am-application
---
id : com.example.tuner
icon: 'icon.svg'
name:
        en: "Navigation"
        fr: Music

code:   main
runtime: native
? runtimeParameters
: arguments:
          - '0x10'
supportsApplicationInterface: true
capabilities: #
        - 'call-out'
opengl:
        desktopProfile: compatibility
        esMinorVersion: 0
        esMajorVersion: 2
"categories":
        - system
        - नमस्ते
        - navigation
? documentUrl # it's "quoted", \ & *starred*

: >-
        x-radio://fm
mimeTypes:
        - image/png
        - text/plain