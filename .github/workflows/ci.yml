name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    # This image has Chromium, which the browser tests need.
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          # The oldest supported line. The installed tests fetch the newer ones themselves.
          node-version: 20
          cache: npm
      # Node 20 comes with npm 10, which cannot install Vite 8.
      - run: npm install --global npm@11
      - run: .ci/run
