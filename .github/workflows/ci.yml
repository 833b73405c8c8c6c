name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      # Of the outside data, only the W3C suites have a public home. They run in a step of their own.
      RDFX_SHARED: ''
      RDFX_CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
      - name: W3C test suites
        run: |
          git clone --depth 1 https://github.com/w3c/rdf-tests "$RUNNER_TEMP/rdf-tests"
          npm run conformance -- "$RUNNER_TEMP/rdf-tests"
