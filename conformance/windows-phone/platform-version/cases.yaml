pass-7-0:
  editions: ["7.1"]
  why: Edition 7.1 also reads 7.0, and the version stays text.
  detected: { unnamed: windows-phone 7.1 }
  normal:
    manifest: { attributes: { AppPlatformVersion: "7.0" } }
fail-marketing-version:
  editions: ["7.1"]
  why: Windows Phone 7.5 runs platform 7.1.
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
fail-sdk-version:
  editions: ["7.1"]
  why: The 7.1.1 update of the SDK is no platform version.
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
fail-one-part-8-0:
  editions: ["8.0"]
  why: The version is not a number.
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
fail-other-edition-8-1:
  editions: ["8.1"]
  why: The version belongs to another edition.
  detected: { unnamed: windows-phone 8.0 }
  diagnostics:
    - { rule: windows-phone/platform-version, line: 1 }
