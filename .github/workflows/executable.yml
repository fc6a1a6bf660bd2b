name: Executable

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: .ci/install-libraries
      - run: python tools/build_executable.py
      - run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} python tools/try_executable.py
      - uses: actions/upload-artifact@v4
        with:
          name: liftwright-${{ runner.os }}
          path: dist/liftwright-*
