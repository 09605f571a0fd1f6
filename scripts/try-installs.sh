#!/usr/bin/env bash
# Installs the committed project outside the checkout, from tarballs and from git, and runs the
# README's example there by `import` and by `require`. Needs pnpm on the PATH.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

cd "$repository"
pnpm --filter './packages/*' pack --pack-destination "$folder" >/dev/null
for tarball in "$folder"/*.tgz; do
  test/node_modules/.bin/publint run --strict "$tarball"
  case "$tarball" in *-cli-*) ;; *) test/node_modules/.bin/attw --profile esm-only --quiet "$tarball" ;; esac
done

# try NAME SED_SCRIPT PACKAGE...
try() {
  local name=$1 rename=$2
  shift 2
  mkdir "$folder/$name" && cd "$folder/$name"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$@" express koa @types/express @types/node@20 typescript@6.0
  awk '/^```ts/ { inside = 1; next } inside && /^```/ { exit } inside' "$repository/README.md" | sed "$rename" >app.ts
  sed "$rename" "$repository/test/fixtures/readme-request.txt" >>app.ts
  cp app.ts app.cts
  npx scenegate make:validator Generated
  npx tsc --strict --skipLibCheck --target es2023 --module nodenext --types node --rootDir . app.ts app.cts src/validation/Generated.ts
  node app.js
  node app.cjs
  node src/validation/Generated.js
}

try tarballs '' "$folder"/*.tgz
try git 's|@scenegate/core|scenegate|; s|@scenegate/|scenegate/|' "git+file://$repository"
