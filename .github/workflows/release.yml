name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: deploy/release check "$GITHUB_REF_NAME"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: npm ci
      - run: deploy/release package files
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: files
          if-no-files-found: error

  build:
    needs: package
    strategy:
      matrix:
        # In a container of an older Ubuntu, so that the binaries need no newer glibc than 2.35.
        include:
          - { step: binary, machine: ubuntu-24.04, container: "buildpack-deps:jammy" }
          - { step: binary, machine: ubuntu-24.04-arm, container: "buildpack-deps:jammy" }
          - { step: binary, machine: macos-15 }
          - { step: binary, machine: macos-15-intel }
          - { step: image, machine: ubuntu-24.04 }
          - { step: image, machine: ubuntu-24.04-arm }
    runs-on: ${{ matrix.machine }}
    container: ${{ matrix.container }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - if: matrix.container
        run: |
          curl --proto =https --fail --silent --show-error --output /tmp/rustup.sh https://sh.rustup.rs
          sh /tmp/rustup.sh -y --default-toolchain none
          echo "$HOME/.cargo/bin" >>"$GITHUB_PATH"
      - if: matrix.step == 'binary'
        run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - run: deploy/release ${{ matrix.step }} files
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.step }}-${{ matrix.machine }}
          path: files
          if-no-files-found: error

  draft:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v5
        with:
          path: files
          merge-multiple: true
      - run: deploy/release checksums files
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes files/*
        env:
          GH_TOKEN: ${{ github.token }}
