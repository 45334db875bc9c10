---
formatVersion: 1
formatType: "am-package"
--- # it's "quoted", \ & *starred*
'id': orkmjyy
icon: icon.png
name: # a comment
        fr: 'Phone'
#key: [value
        en : Radio
        de: Navigation
description:    #key: [value
        de: Makes calls
# it's "quoted", \ & *starred*
categories:
        - media
        - app

version: "1.7.0" # it's "quoted", \ & *starred*
applications:

        - code : main #key: [value
          id: io.qt.climate

          applicationProperties: {protected: {theme: {main : {
## --- größer als 三
                  "0x10":   null,
                  ## --- größer als 三
                  Radio: 1.10

          }, sample : 1.10}, autostart: TRUE,}}
          supportsApplicationInterface: true
          categories: []
          runtimeParameters: {arguments: ['-platform', '--verbose'], environmentVariables: ~, documentUrl: "file:///home/user/a.mp3", quitTime: 1000}
          logging: {dlt: {
                  description : main,
                  id: A,
          }} #key: [value
          icon: icon.png ## --- größer als 三
          name:
                  en: Radio
          opengl:   
                  desktopProfile:   core
#key: [value
                  esMinorVersion: 3
                  esMajorVersion: 3
          description: {'cs': Finds the way, de:   Makes calls} # it's "quoted", \ & *starred*
          # a comment
          capabilities: # a comment
                  - call-out
          watchdog:
                  quickwindow:
                          checkInterval: '93_000min'
                          killTimeout: off # a comment
          runtime: native
        # it's "quoted", \ & *starred*
        - logging : {}
          watchdog:
                  # it's "quoted", \ & *starred*
                  'eventloop': {checkInterval: off, warnTimeout: '65 us', killTimeout: '554_000 us'}
                  quickwindow:
                          # a comment
                          warnTimeout: '554_000 ms'
                          killTimeout: off
                          checkInterval: off
          icon: icon.svg
# a comment
          applicationProperties:   {
                  private: {priority: {sample : [
                          {main: true},
                          .5,

                          example

                  ]}},
                  #
                  protected: {}
          }
          runtimeParameters : {importPaths: ['~'], environmentVariables: {}, pluginPaths: plugins, resources: [libresources.so], documentUrl: 'file:///home/user/a.mp3'}
          runtime: qml # a comment
          code: Main.qml
          supportsApplicationInterface: false
          opengl:
                  desktopProfile: 'core'
                  esMajorVersion : 3
                  esMinorVersion: 0

          id : a
          capabilities:   
                  - call-out
                  - networkAccess
          description: {en-GB: 'Finds the way'}
          name: {en: 'Climate', C: Radio}
          categories: ["media", 'system']
#
intents: []
