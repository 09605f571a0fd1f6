packages:
  - packages/*
  - examples
  - test
  - bench

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# It can compile for minutes, and only the tests need it: scripts/build-sqlite.mjs builds it for them.
ignoredBuiltDependencies:
  - better-sqlite3
  # These two work without their scripts.
  - "@swc/core"
  - core-js
