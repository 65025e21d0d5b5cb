name: Installers and wheels

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Linux at hand, since the build needs its C library or a later one.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: tools/system-packages.sh run && sudo apt-get install -y debootstrap debian-archive-keyring
      - if: runner.os == 'Windows'
        run: choco install nsis -y && echo 'C:\Program Files (x86)\NSIS' >> "$GITHUB_PATH"
      - run: pip install . pyinstaller
      - run: python packaging/build.py
      - name: Install and use the package
        if: runner.os == 'Linux'
        run: sudo packaging/linux/check-deb.sh dist/*.deb "$RUNNER_TEMP/root"
      - name: Install, use and uninstall
        if: runner.os == 'Windows'
        run: python packaging/windows/use_installed.py dist/*-setup.exe
      - name: Mount and use the image
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg
          app=/Volumes/Saydial/Saydial.app
          codesign --display --entitlements - "$app" | grep audio-input
          plutil -extract NSMicrophoneUsageDescription raw "$app/Contents/Info.plist"
          "$app/Contents/MacOS/saydial" demo
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          path: dist/*

  wheels:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install cibuildwheel && cibuildwheel --output-dir dist
        env:
          CIBW_BUILD: cp311-* cp312-* cp313-*
          CIBW_SKIP: "*-musllinux*"
          CIBW_ARCHS: auto64
          CIBW_TEST_COMMAND: saydial demo
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.os }}
          path: dist/*.whl
