%YAML 1.1
%YAML 1.1
---
formatVersion: 1
formatType: am-package
---
{icon: app-icon.png, description: {fr: Plays FM and AM stations}, id: io.qt.music, name: {en: Navigation}, applications: [{id: org.example.climate, categories: [], code: main, runtime: native, 'runtimeParameters': {
  environmentVariables: {MEDIA_DIR: '1', LANG: '1', QT_LOGGING_RULES: en_US},
  "documentUrl": 'https://example.com/',
  quitTime: 100
}, supportsApplicationInterface: false, capabilities: [cameraAccess], opengl: {
  desktopProfile: compatibility,
  "esMajorVersion": 2,
  esMinorVersion: 0
}, watchdog: {}}], version: '1.9.7', intents: [
  {
    description: {ko: "Finds the way"},
    name: {en: Radio, de: Music, ja: 'Navigation', cs: '*a'},
    id: activate-app,
    icon: fngxibtq.svg,
    handleOnlyWhenRunning: false,
    'parameterMatch': {
      autostart: {Radio: ~},
      server: false
    }
  },
  {id: call, visibility: public, parameterMatch: {
    mimeType: 24
  }, handleOnlyWhenRunning: true},
  {id: share, parameterMatch: {server: null}, handleOnlyWhenRunning: True, categories: [sample]}
]}
