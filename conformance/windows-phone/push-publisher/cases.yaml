pass-no-push:
  editions: ["7.1"]
  why: Only some kinds of app need a publisher.
pass-blank:
  editions: ["7.1"]
  why: The XNA templates ask for push and leave the publisher blank.
fail-missing:
  editions: ["7.1"]
  why: The page requires a publisher of a push-enabled app.
  diagnostics:
    - { rule: windows-phone/push-publisher, line: 2 }
fail-only-id-8-0:
  editions: ["8.0"]
  why: The 7.1 page requires Publisher, and this app has only PublisherID.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/push-publisher, line: 3 }
fail-among-others-8-1:
  editions: ["8.1"]
  why: The 7.1 page requires a publisher, wherever the capability stands in the list.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/push-publisher, line: 3 }
