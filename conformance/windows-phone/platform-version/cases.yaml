pass-7-0:
  editions: ["7.1"]
  why: Edition 7.1 also reads 7.0, and the version stays text.
  detected: { unnamed: windows-phone 7.1 }
  normal:
    manifest: { attributes: { AppPlatformVersion: "7.0" } }
fail-marketing-version:
  editions: ["7.1"]
  why: The page gives 7.1 as a default and lists no versions, and known manifests have only 7.0 and 7.1.
  not_binding: all
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
fail-sdk-version:
  editions: ["7.1"]
  why: The page mentions an SDK 7.1.1, but no known manifest has that version.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
fail-one-part-8-0:
  editions: ["8.0"]
  why: Published manifests write 8.0 in full.
  not_binding: all
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
fail-other-edition-8-1:
  editions: ["8.1"]
  why: The version belongs to another edition.
  not_binding: all
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
