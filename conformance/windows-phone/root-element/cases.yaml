pass-minimal:
  editions: ["7.1"]
  why: This is the least that a template writes.
  detected: { unnamed: windows-phone 7.1 }
  normal:
    edition: "7.1"
    manifest:
      name: Deployment
      attributes: { AppPlatformVersion: "7.1" }
      children: [{ name: App, attributes: { BitsPerPixel: null, IsBeta: null } }]
pass-utf-16:
  editions: ["7.1"]
  why: Packaged games have been seen in UTF-16.
  normal:
    manifest: { children: [{ attributes: { Title: "Заметки" } }] }
fail-capitals:
  editions: ["7.1"]
  why: The page's prose has these capitals, but its example and every known manifest do not.
  not_binding: all
  detected: { unnamed: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/root-element, line: 1 }
fail-app-8-0:
  editions: ["8.0"]
  why: App cannot be the root.
  detected: { unnamed: unknown, named: windows-phone 7.1 }
  diagnostics:
    - { rule: windows-phone/root-element, line: 1 }
fail-package-8-1:
  editions: ["8.1"]
  why: An appx manifest is another file.
  diagnostics:
    - { rule: windows-phone/root-element, line: 1 }
fail-silverlight:
  editions: ["7.1"]
  why: The page makes Deployment the root, and this is a part of Silverlight's `AppManifest.xaml`.
  detected: { unnamed: unknown }
  diagnostics:
    - { rule: windows-phone/root-element, line: 1 }
fail-other-root-with-version:
  editions: ["7.1"]
  why: Outside the namespace, `AppPlatformVersion` marks a manifest only on `<Deployment>`.
  detected: { unnamed: unknown }
  diagnostics:
    - { rule: windows-phone/root-element, line: 1 }
