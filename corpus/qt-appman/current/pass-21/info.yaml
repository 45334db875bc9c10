formatVersion: +1
formatType: am-application
---
id: 'no'
icon: app-icon.png
name:
        # a comment
        en: Climate
        en_US: 'Radio' ## --- größer als 三
# it's "quoted", \ & *starred*
code: 'Main.qml'
runtime: qml
runtimeParameters:
        "pluginPaths":
                - "Notes"
                - imports
capabilities: # it's "quoted", \ & *starred*
        - call-out
opengl: {}
applicationProperties: {}
logging:   {}
documentUrl: 'x-radio://fm'
mimeTypes:
        - audio/mpeg
        - "text/plain"
