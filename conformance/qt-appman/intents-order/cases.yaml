pass-no-intents-first:
  editions: [current]
  why: An empty list of intents needs no application.
pass-older-format:
  editions: [current]
  why: In the older format, intents may stand anywhere below the id.
fail-named-handler:
  editions: [current]
  why: The handler is not yet known when the intent is read.
  diagnostics:
    - { rule: qt-appman/intents-order, line: 9 }
fail-default-handler:
  editions: [current]
  why: Nor is the default handler.
  diagnostics:
    - { rule: qt-appman/intents-order, line: 8 }
fail-above-id:
  editions: [current]
  why: The loader gives the intent an empty handler, and the intent server then drops it.
  diagnostics:
    - { rule: qt-appman/intents-order, line: 6 }
