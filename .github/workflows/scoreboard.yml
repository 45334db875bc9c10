name: Weekly scoreboard

on:
  schedule:
    - cron: "41 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  scoreboard:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: |
          sudo apt-get update -qq
          sudo apt-get install -qq -y android-libandroidfw-dev android-libbase-dev android-liblog-dev
      - run: scripts/scoreboard
      - uses: actions/upload-artifact@v4
        with:
          name: scoreboard
          path: |
            target/scoreboard/index.html
            target/scoreboard/*.json
      - run: scripts/scoreboard --bugs
