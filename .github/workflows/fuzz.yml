name: Nightly fuzzing

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Two runs at once would start from the same corpus, and the finds of one would be lost.
concurrency:
  group: fuzz-${{ github.ref }}

defaults:
  run:
    shell: bash

jobs:
  targets:
    name: List the targets
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      targets: ${{ steps.list.outputs.targets }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: list
        run: |
          targets=$(scripts/fuzz --list | jq -Rnc '[inputs]')
          echo "targets=$targets" >>"$GITHUB_OUTPUT"

  fuzz:
    name: ${{ matrix.target }}
    needs: targets
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      actions: read # for the corpus of an earlier run
      contents: read
    strategy:
      fail-fast: false
      matrix:
        target: ${{ fromJSON(needs.targets.outputs.targets) }}
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: rustup toolchain install stable nightly --profile minimal --no-self-update
      # The corpus is an artifact. A cache would be dropped after an idle week, and reports an outage as a miss.
      # Here an outage fails the step, and then nothing is saved.
      - name: Restore the corpus
        id: restore
        env:
          GH_TOKEN: ${{ github.token }}
          DEFAULT_BRANCH: ${{ github.event.repository.default_branch || github.ref_name }}
        run: |
          artifacts=repos/$GITHUB_REPOSITORY/actions/artifacts
          # A fork's pull request can upload an artifact of any name.
          newest=$(gh api --paginate "$artifacts?name=corpus-$TARGET&per_page=100" | jq -rs '
            [.[].artifacts[]
              | select(.expired | not)
              | select(.workflow_run | .head_repository_id == .repository_id and .head_branch == env.DEFAULT_BRANCH)]
            | max_by(.created_at).id // empty')
          mkdir -p "fuzz/corpus/$TARGET"
          if [ -z "$newest" ]; then
            echo "::notice::$TARGET has no corpus yet, and starts from the seeds"
            exit
          fi
          gh api "$artifacts/$newest/zip" >"$RUNNER_TEMP/corpus.zip"
          unzip -q "$RUNNER_TEMP/corpus.zip" -d "fuzz/corpus/$TARGET"
      - run: scripts/fuzz --seconds 3000 --sanitizer none --minimise "$TARGET"
      - run: scripts/fuzz --seconds 300 --sanitizer address "$TARGET"
      - name: Save the corpus
        if: ${{ !cancelled() && steps.restore.outcome == 'success' }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: corpus-${{ matrix.target }}
          path: fuzz/corpus/${{ matrix.target }}
          # For a re-run, which has started from the corpus that it replaces.
          overwrite: true
      - name: Save the failure
        if: failure()
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: failure-${{ matrix.target }}-${{ github.run_attempt }}
          path: fuzz/artifacts/

  seeds:
    name: Seeds, part ${{ matrix.part }}
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        part: [0, 1, 2, 3]
    env:
      CARGO_PROFILE_RELEASE_DEBUG_ASSERTIONS: true
      CARGO_PROFILE_RELEASE_OVERFLOW_CHECKS: true
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: rustup toolchain install stable --profile minimal --no-self-update
      # Each night takes new seeds, and a re-run the same ones.
      - name: Generate, mutate and check
        env:
          PART: ${{ matrix.part }}
          PARTS: ${{ strategy.job-total }}
          COUNT: 100000
        run: |
          first=$(((GITHUB_RUN_NUMBER * PARTS + PART) * COUNT))
          export APPMANIFEST_SEEDS=$first..$((first + COUNT))
          echo "APPMANIFEST_SEEDS=$APPMANIFEST_SEEDS"
          cargo test --locked --release --lib fuzzing::generated | tee "$RUNNER_TEMP/seeds.log"
          # A filter that matches no test would pass.
          grep -q '^test result: ok\. [1-9]' "$RUNNER_TEMP/seeds.log"
