# pre-commit builds these two from source. docs/install.md compares the hooks.
- &check
  id: appmanifest
  name: appmanifest
  description: Check Android, Tizen, Windows Phone, Qt Application Manager and ALP manifests.
  entry: appmanifest check --skip-foreign --force-exclude
  language: rust
  files: '(?i)(^|/)(AndroidManifest\.xml|tizen-manifest\.xml|WMAppManifest\.xml|Manifest\.xml|info(-[^/]*)?\.yaml)$'
  # The command is parallel itself, and prints one summary.
  require_serial: true

- &fix
  <<: *check
  id: appmanifest-fix
  name: appmanifest --fix
  description: Check manifests, and apply each fix that is certain.
  entry: appmanifest check --skip-foreign --force-exclude --fix

# These two run the command that is on the PATH, and so need no Rust.
- <<: *check
  id: appmanifest-system
  language: system

- <<: *fix
  id: appmanifest-fix-system
  language: system
