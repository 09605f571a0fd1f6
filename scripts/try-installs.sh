#!/usr/bin/env bash
# Installs the project outside the checkout, from tarballs of the last build and from git (so commit
# first), and runs test/installs there in each toolchain. Needs pnpm on the PATH.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
export TMPDIR=$folder DENO_DIR=$folder/deno DENO_NO_UPDATE_CHECK=1 DO_NOT_TRACK=1

ours=$repository/test/node_modules
# Beside the projects and not above them, where it would supply a dependency that we forgot.
tools=$folder/tools/node_modules/.bin
install() { npm install --no-audit --no-fund --prefer-offline --loglevel=error "$@" >/dev/null; }

# check NAME COMMAND...: shows the command's output only if it fails, and goes on.
check() {
  if "${@:2}" >"$folder/$way.log" 2>&1; then
    echo "ok      $way: $1"
  else
    echo "FAILED  $way: $1" && tail -n 40 "$folder/$way.log"
    touch "$folder/failed"
  fi
}

# The generator is a command, with nothing to import.
lint() { "$ours/.bin/publint" run --strict "$1" && { [[ $1 == *-cli-* ]] || "$ours/.bin/attw" "$1"; }; }

has_licence() { tar -xzOf "$1" package/LICENSE | cmp - "$repository/LICENSE"; }

# compile COMPILER OUTPUT_FOLDER ARGUMENT...
compile() {
  node "$1/bin/tsc" --strict --target es2022 --types node --esModuleInterop --rootDir . \
    --experimentalDecorators --emitDecoratorMetadata --outDir "$2" "${@:3}"
}
five=$ours/typescript5 six=$repository/node_modules/typescript seven=$ours/typescript7

# These two check our declarations too, as a tsconfig without `skipLibCheck` does.
commonjs() { compile "$five" commonjs --module commonjs --moduleResolution node10 main.ts && node commonjs/main.js; }
node16() { compile "$five" node16 --module node16 main.ts one-copy.mts && node node16/main.js; }

nodenext() {
  npx scenegate make:validator Generated &&
    cp readme.mts readme.cts &&
    compile "$six" nodenext --module nodenext --skipLibCheck readme.?ts one-copy.mts src/validation/Generated.ts &&
    node nodenext/readme.mjs && node nodenext/readme.cjs && node nodenext/src/validation/Generated.js
}

# bundle FORMAT EXTENSION ENTRY ARGUMENT...: runs it where there is no node_modules to fall back on.
bundle() {
  local file=$folder/bundles/$way.$2
  "$ours/.bin/esbuild" "$3" --bundle --platform=node --format="$1" --outfile="$file" \
    --tsconfig-raw='{"compilerOptions":{"experimentalDecorators":true}}' "${@:4}" && node "$file"
}
# Express requires Node's own modules, so every ES bundle of it needs this.
banner="--banner:js=import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);"

jest() { "$tools/jest" --no-cache --runInBand --testRegex 'in-jest\.cjs$' "$@"; }
jsdom() { "$tools/jest" --no-cache --runInBand --testRegex 'in-jsdom\.cjs$' --env "$tools/../jest-environment-jsdom"; }
vitest() {
  echo "export default { test: { globals: true, include: ['in-vitest.mjs'] } };" >vitest.config.mjs
  "$repository/node_modules/.bin/vitest" run
}
bun() { "$tools/bun" --no-install "$@"; }
deno() { "$tools/deno" run --cached-only --allow-{env,read,sys} --allow-write="$folder" --allow-net=127.0.0.1 "$@"; }

# Imports each locale that there is.
locales() {
  echo "import assert from 'node:assert/strict';"
  local all=()
  for tag in $(find "$repository/packages/core/src" -path '*/locales/*.ts' ! -name '*.*.ts' -exec basename {} .ts \;); do
    echo "import ${tag//-/_} from '@scenegate/core/locales/$tag';"
    all+=("${tag//-/_}.required satisfies {},")
  done
  echo "export const run = async () => { for (const message of [${all[*]}]) assert.ok(message); };"
}

# try SED_SCRIPT PACKAGE...
try() {
  cp -r "$repository/test/installs" "$folder/$way" && cd "$folder/$way"
  locales >locales.ts
  awk '/^```ts/ { inside = 1; next } inside && /^```/ { exit } inside' "$repository/README.md" |
    cat - "$repository/test/fixtures/readme-request.txt" >readme.mts
  awk '/^```js/ { inside = 1; text = ""; next } inside && /^```/ { inside = 0; if (text ~ /jsdom-setup/) printf "%s", text }
    inside { text = text $0 "\n" }' "$repository/docs/reference/toolchains.md" >jsdom-setup.cjs
  sed -i "$1" ./*.*ts in-jsdom.cjs
  echo '{ "private": true, "type": "commonjs" }' >package.json
  echo '{ "compilerOptions": { "experimentalDecorators": true } }' >tsx.json
  # @types/koa does not compile against the types that later versions of content-disposition bring.
  install "${@:2}" express koa multer content-disposition@0.5 @types/{express,multer,node@20}

  check 'module commonjs, TypeScript 5.9' commonjs
  check 'module node16, TypeScript 5.9' node16
  check "the README's example and the generator, TypeScript 6" nodenext
  check 'ES modules, TypeScript 7' compile "$seven" esm --module esnext --moduleResolution bundler --skipLibCheck main.ts
  echo '{ "type": "module" }' >esm/package.json
  check 'Node, import' node esm/main.js
  check 'Node, one copy' node node16/one-copy.mjs
  check 'Jest' jest
  check 'Jest, jsdom' jsdom
  check 'Vitest' vitest
  check 'tsx, one copy from an ES module' "$ours/.bin/tsx" one-copy.mts
  check 'tsx, one copy from CommonJS' "$ours/.bin/tsx" one-copy-required.ts
  check 'tsx, require' "$ours/.bin/tsx" --tsconfig tsx.json main.ts
  check 'esbuild, CommonJS' bundle cjs cjs main.ts
  check 'esbuild, ES module' bundle esm mjs main.ts "$banner"
  check 'esbuild, one copy' bundle cjs cjs one-copy.mts
  for runtime in bun deno; do
    check "$runtime, import" "$runtime" esm/main.js
    check "$runtime, require" "$runtime" commonjs/main.js
    check "$runtime, one copy" "$runtime" node16/one-copy.mjs
  done
}

from_tarballs() {
  way=tarballs
  cd "$repository"
  pnpm --filter './packages/*' pack --pack-destination "$folder" >/dev/null
  for tarball in "$folder"/*.tgz; do
    check "publint and attw, ${tarball##*/}" lint "$tarball"
    check "licence, ${tarball##*/}" has_licence "$tarball"
  done
  try '' "$folder"/*.tgz
}

from_git() {
  way=git
  try 's|@scenegate/core|scenegate|; s|@scenegate/|scenegate/|' "git+file://$repository"
  tar -czf scenegate.tgz -C node_modules --exclude=node_modules --transform 's|^scenegate|package|' scenegate
  check 'publint and attw' lint scenegate.tgz
  check 'licence' has_licence scenegate.tgz
}

mkdir "$folder/tools" && cd "$folder/tools" && echo '{ "private": true }' >package.json
install jest@30 jest-environment-jsdom@30 bun@1 deno@2

from_tarballs &
first=$!
from_git &
for job in "$first" $!; do wait "$job" || touch "$folder/failed"; done
[ ! -e "$folder/failed" ]
