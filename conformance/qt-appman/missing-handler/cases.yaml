pass-only-application:
  editions: [current]
  why: The only application is the default handler.
  normal:
    manifest: { intents: [{ handlingApplicationId: "tuner" }] }
pass-older-format:
  editions: [current]
  why: In the older format, the application handles its intents.
  normal:
    manifest: { intents: [{ handlingApplicationId: "com.example.radio", name: { en: "Radio" } }] }
fail-two-applications:
  editions: [current]
  why: With two applications, each intent names its handler.
  diagnostics:
    - { rule: qt-appman/missing-handler, line: 16 }
fail-same-id-twice:
  editions: [current]
  why: Without their handlers, it is not known whether two intents with one id clash.
  diagnostics:
    - { rule: qt-appman/missing-handler, line: 14 }
    - { rule: qt-appman/missing-handler, line: 15 }
