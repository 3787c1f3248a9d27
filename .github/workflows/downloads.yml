# Builds every download and runs each on its own system. For a version's tag, it drafts a release with them.
name: Downloads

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
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      matrix:
        runtime: [win-x64, linux-x64, linux-arm64, osx-arm64, osx-x64]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: packaging/build ${{ matrix.runtime }}
      - uses: actions/upload-artifact@v4
        with:
          name: turnwise-${{ matrix.runtime }}
          path: artifacts/downloads/*
          if-no-files-found: error

  check:
    needs: build
    runs-on: ${{ matrix.system }}
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runtime: win-x64, system: windows-latest }
          - { runtime: linux-x64, system: ubuntu-latest }
          - { runtime: linux-arm64, system: ubuntu-24.04-arm }
          - { runtime: osx-arm64, system: macos-latest }
          - { runtime: osx-x64, system: macos-15-intel }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: turnwise-${{ matrix.runtime }}
          path: downloads
      - run: packaging/check downloads/*

  release:
    if: github.ref_type == 'tag'
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: downloads
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" downloads/* --draft --title "Turnwise ${GITHUB_REF_NAME#v}" --notes ""
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
