pass-indicators-in-plain-text:
  format: qt-appman
  editions: ["5.11", current]
  why: Inside plain text, only a colon before a space and a hash after one are syntax.
  normal:
    manifest: {"name": {"en": "Rock&Roll, 24:7 [live]#1 - it's 100% @home"}}
pass-plain-text-over-lines:
  format: qt-appman
  editions: ["5.11", current]
  why: One line break in plain text is a space, and a blank line is a line feed.
  normal:
    manifest: {"name": {"en": "Internet radio\nplayer"}}
pass-single-quotes:
  format: qt-appman
  editions: ["5.11", current]
  why: Between single quotes, a quote is doubled.
  normal:
    manifest: {"name": {"en": "It's: #1"}}
pass-block-scalars:
  format: qt-appman
  editions: ["5.11", current]
  why: Each header decides on folding, on the last line breaks and on indentation.
  normal:
    manifest: {"applicationProperties": {"private": {"literal": "one\n two\n", "folded": "one two\nthree", "kept": "one\n\n", "indented": "  one\n"}}}
pass-block-scalar-at-end-of-file:
  format: qt-appman
  editions: ["5.11", current]
  why: libyaml adds no line feed that the file lacks.
  normal:
    manifest: {"documentUrl": "fm"}
pass-unindented-list:
  format: qt-appman
  editions: ["5.11", current]
  why: A list may stand at the column of its key.
  normal:
    manifest: {"capabilities": ["audio", "camera"]}
pass-explicit-key:
  format: qt-appman
  editions: ["5.11", current]
  why: A question mark may introduce a key.
  normal:
    manifest: {"name": {"en": "Radio"}}
pass-unindented-brackets:
  format: qt-appman
  editions: ["5.11", current]
  why: Unlike YAML 1.2, libyaml asks for no indentation inside brackets.
  normal:
    manifest: {"capabilities": ["audio", "camera"]}
pass-unindented-quoted-text:
  format: qt-appman
  editions: ["5.11", current]
  why: Unlike YAML 1.2, libyaml lets quoted text go on in the first column.
  normal:
    manifest: {"name": {"en": "Internet radio"}}
pass-comment-without-space:
  format: qt-appman
  editions: ["5.11", current]
  why: Unlike YAML 1.2, libyaml needs no space between a quote and a comment.
  normal:
    manifest: {"name": {"en": "Radio"}}
pass-json-without-spaces:
  format: qt-appman
  editions: ["5.11", current]
  why: After a quoted key in brackets, the colon needs no space.
  normal:
    manifest: {"name": {"en": "Radio"}}
pass-crlf:
  format: qt-appman
  editions: ["5.11", current]
  why: CR and LF together are one line break.
  normal:
    manifest: {"name": {"en": "Internet radio"}}
pass-cr:
  format: qt-appman
  editions: ["5.11", current]
  why: CR alone is a line break.
  normal:
    manifest: {"name": {"en": "Internet radio"}}
pass-key-of-1024-characters:
  format: qt-appman
  editions: ["5.11", current]
  why: A key without a question mark may take 1024 characters.
fail-key-of-1025-characters:
  format: qt-appman
  editions: ["5.11", current]
  why: The colon of such a key must come within 1024 characters.
  diagnostics:
    - { rule: yaml/syntax, line: 13 }
fail-colon-in-value:
  format: qt-appman
  editions: ["5.11", current]
  why: Plain text cannot hold a colon before a space.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-no-space-after-colon:
  format: qt-appman
  editions: ["5.11", current]
  why: Without a space, the colon is text, and the line has no key.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-key-indented-further:
  format: qt-appman
  editions: ["5.11", current]
  why: The keys of one map are indented alike.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-key-indented-less:
  format: qt-appman
  editions: ["5.11", current]
  why: This key is in the column of no open map.
  diagnostics:
    - { rule: yaml/syntax, line: 8 }
fail-key-in-list:
  format: qt-appman
  editions: ["5.11", current]
  why: A list holds items and no keys.
  diagnostics:
    - { rule: yaml/syntax, line: 12 }
fail-item-on-line-of-key:
  format: qt-appman
  editions: ["5.11", current]
  why: A block list starts on a line of its own.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-unclosed-quote:
  format: qt-appman
  editions: ["5.11", current]
  why: The file ends inside the quotes.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-apostrophe:
  format: qt-appman
  editions: ["5.11", current]
  why: The apostrophe closes the quotes, and text follows.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-unclosed-bracket:
  format: qt-appman
  editions: ["5.11", current]
  why: The file ends inside the brackets.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-wrong-bracket:
  format: qt-appman
  editions: ["5.11", current]
  why: A brace does not close a list.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-missing-comma:
  format: qt-appman
  editions: ["5.11", current]
  why: Commas separate the entries in braces.
  diagnostics:
    - { rule: yaml/syntax, line: 8 }
fail-empty-item:
  format: qt-appman
  editions: ["5.11", current]
  why: Only the last comma in brackets may have nothing after it.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-colon-before-comma:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Unlike YAML 1.2, libyaml refuses a colon that ends plain text before a comma.
  diagnostics:
    - { rule: yaml/syntax, line: 12 }
fail-empty-key:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Unlike YAML 1.2, libyaml does not let a key be left out.
  diagnostics:
    - { rule: yaml/syntax, line: 13 }
fail-quoted-key-over-lines:
  format: qt-appman
  editions: ["5.11", current]
  why: Unlike YAML 1.2, libyaml wants a key and its colon on one line in brackets too.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-reserved-indicator:
  format: qt-appman
  editions: ["5.11", current]
  why: Plain text cannot start with an at sign.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-file-pattern:
  format: qt-appman
  editions: ["5.11", current]
  why: A star starts an alias, and libyaml takes no dot in its name.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-undeclared-tag-handle:
  format: qt-appman
  editions: ["5.11", current]
  why: A named tag handle needs a directive.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-text-after-block-header:
  format: qt-appman
  editions: ["5.11", current]
  why: The text of a block scalar starts on the next line.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-curly-quotes:
  format: qt-appman
  editions: ["5.11", current]
  why: Curly quotes are text, so they do not protect the colon.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-non-breaking-space:
  format: qt-appman
  editions: ["5.11", current]
  why: A non-breaking space is text, so the colon ends no key.
  diagnostics:
    - { rule: yaml/syntax, line: 10 }
fail-crlf:
  format: qt-appman
  editions: ["5.11", current]
  why: Lines that end in CR and LF are counted once.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
fail-cr:
  format: qt-appman
  editions: ["5.11", current]
  why: Lines that end in CR alone are counted.
  diagnostics:
    - { rule: yaml/syntax, line: 7 }
pass-block-scalar-below-key:
  format: qt-appman
  editions: ["5.11", current]
  why: libyaml lets the sign of a block scalar start the next line, in the column of its key.
  normal:
    manifest: { version: one, documentUrl: two }
fail-markdown-fence:
  format: qt-appman
  editions: ["5.11", current]
  why: A code fence has come along from Markdown, and no YAML token starts with a backtick.
  diagnostics:
    - { rule: yaml/syntax, line: 1 }
