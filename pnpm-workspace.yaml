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
  # These work without their scripts. That of scarf, which comes with Swagger UI, only reports the install.
  - "@scarf/scarf"
  - "@swc/core"
  - core-js
  - core-js-pure
  # swagger-client could parse a document's text with these, and the tests give it none.
  - "@tree-sitter-grammars/tree-sitter-yaml"
  - tree-sitter
  - tree-sitter-json
