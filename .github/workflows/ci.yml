name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages as root, which is what this image gives.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The releases are built from git history.
      # The checkout belongs to the runner's user, and git refuses it to root.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
