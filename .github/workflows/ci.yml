# The part of .ci/run that needs neither a Slurm nor the files of others. The summary of each run
# lists what is skipped.
name: ci

on:
  push:
  pull_request:
  workflow_dispatch:
  schedule:
    - cron: "17 3 * * 1"

permissions:
  contents: read

defaults:
  run:
    shell: bash # which has pipefail

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: golang:1.26-bookworm
      options: --init # reaps the orphans of the programs that tests kill
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: git config --global --add safe.directory '*' # the checkout is another user's
      - run: .ci/install
      - name: Test
        run: go test -v -timeout 20m ./... | tee "$RUNNER_TEMP/tests.log"
      - run: make test-race test-paths lint
      - run: .ci/lint-other
      - run: make test-wine | tee "$RUNNER_TEMP/wine.log"
      - run: make test-packages
      - name: Say what is skipped
        if: ${{ !cancelled() }}
        run: |
          {
            echo '## Skipped here, and run by .ci/run'
            echo '- make test-slurm, whose daemons are not meant for a container.'
            echo '- These, for lack of the official CEC data, the oracles and the sample results:'
            sed -n -E 's/^ *(--- SKIP:|Wine: SKIP) /  - /p' "$RUNNER_TEMP"/*.log
          } | tee -a "$GITHUB_STEP_SUMMARY"

  regression:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - run: make build && bin/antipode data fetch
      - run: make regression
        env:
          ANTIPODE_NO_SKIP: 1
