# A workspace of its own, so that the demo and the tests do not install the site's tools.
packages: []

ignoredBuiltDependencies:
  - esbuild
