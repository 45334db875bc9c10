name: Release

on:
  push:
    tags: ["v*"]
  # Started by hand on a branch, it builds and tries everything and releases nothing.
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: release-${{ github.ref }}

defaults:
  run:
    shell: bash

env:
  RUST: 1.95.0
  MATURIN: v1.16.0

jobs:
  version:
    name: Version
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      version: ${{ steps.read.outputs.version }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: read
        run: |
          version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
          if [ "$GITHUB_REF_TYPE" = tag ] && [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::the tag is $GITHUB_REF_NAME, but Cargo.toml has version $version"
            exit 1
          fi
          echo "version=$version" >>"$GITHUB_OUTPUT"

  build:
    name: ${{ matrix.target }}
    needs: version
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: x86_64-unknown-linux-gnu, runner: ubuntu-24.04 }
          - { target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm }
          - { target: x86_64-apple-darwin, runner: macos-15-intel }
          - { target: aarch64-apple-darwin, runner: macos-15 }
          - { target: x86_64-pc-windows-msvc, runner: windows-2025 }
    env:
      NAME: appmanifest-${{ needs.version.outputs.version }}-${{ matrix.target }}
      # Users then need no Visual C++ runtime.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: "3.11"
      - uses: PyO3/maturin-action@e83996d129638aa358a18fbd1dfb82f0b0fb5d3b # v1.51.0
        with:
          maturin-version: ${{ env.MATURIN }}
          rust-toolchain: ${{ env.RUST }}
          target: ${{ matrix.target }}
          # Linux builds run in a container with glibc 2.17.
          manylinux: "2014"
          args: --release --out wheels
      - name: Try the wheel, and the command in it by itself
        run: |
          python -m zipfile --extract wheels/*.whl unpacked
          mkdir "$NAME"
          cp unpacked/*.data/scripts/* README.md LICENSE-* "$NAME"
          chmod +x "$NAME"/appmanifest*
          scripts/try-install wheels/*.whl "$NAME"/appmanifest*
      - name: Pack
        run: |
          mkdir dist
          cp wheels/*.whl dist
          if [ "$RUNNER_OS" = Windows ]; then
            python -m zipfile --create "dist/$NAME.zip" "$NAME"
          else
            tar -czf "dist/$NAME.tar.gz" "$NAME"
          fi
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: dist-${{ matrix.target }}
          path: dist/
          if-no-files-found: error
          overwrite: true

  portable:
    name: Suite and source
    needs: [version, build]
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: PyO3/maturin-action@e83996d129638aa358a18fbd1dfb82f0b0fb5d3b # v1.51.0
        with:
          maturin-version: ${{ env.MATURIN }}
          rust-toolchain: ${{ env.RUST }}
          command: sdist
          args: --out dist
      - name: Try a wheel that is built from the source distribution
        run: scripts/try-install --debug wheel
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: dist-x86_64-unknown-linux-gnu
          path: built
      - name: Export the suite, and run it from its archive
        env:
          NAME: appmanifest-${{ needs.version.outputs.version }}-suite
        run: |
          tar -xzf built/*.tar.gz --strip-components 1 -C built
          built/appmanifest export "$NAME"
          cp LICENSE-* "$NAME"
          tar -czf "dist/$NAME.tar.gz" "$NAME"
          tar -xzf "dist/$NAME.tar.gz" -C "$RUNNER_TEMP"
          built/appmanifest test --suite "$RUNNER_TEMP/$NAME"
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: dist-portable
          path: dist/
          if-no-files-found: error
          overwrite: true

  release:
    name: Attach to the release
    needs: [build, portable]
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # for the release
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: dist-*
          merge-multiple: true
          path: dist
      - working-directory: dist
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          files=(*)
          sha256sum "${files[@]}" >SHA256SUMS
          # It exists after a re-run, or if the tag was made on the page for releases.
          if gh release view "$GITHUB_REF_NAME" >/dev/null; then
            gh release upload "$GITHUB_REF_NAME" --clobber "${files[@]}" SHA256SUMS
          else
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes "${files[@]}" SHA256SUMS
          fi
