name: Build
on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:
permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: { python-version: "3.11" }
      - name: Qt's system libraries
        run: sudo "$(command -v python)" packaging/bootstrap.py libraries
      - run: bash .ci/run

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: { python-version: "3.11" }
      - if: runner.os == 'Linux'
        run: |
          sudo "$(command -v python)" packaging/bootstrap.py libraries
          sudo apt-get install -y xvfb
      - if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - run: python packaging/build.py

      - name: Install and try (Linux)
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./dist/*.deb
          xvfb-run -a -s "-screen 0 1366x768x24 -noreset" python packaging/smoke.py /usr/bin/gmdesk
      - name: Install and try (Windows)
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait (Get-Item dist/*-setup.exe).FullName -ArgumentList /S
          $folder = "$env:LOCALAPPDATA/Programs/gmdesk"
          python packaging/smoke.py "$folder/gmdesk.exe" "$folder/gmdesk-window.exe"
      - name: Try (macOS)
        if: runner.os == 'macOS'
        run: python packaging/smoke.py dist/gmdesk.app/Contents/MacOS/gmdesk

      - uses: actions/upload-artifact@v4
        with:
          name: gmdesk-${{ runner.os }}
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*.zip
            dist/*-setup.exe
      - run: python packaging/bootstrap.py test
