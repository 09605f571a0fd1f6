// What a login form weighs in a browser, from each entry.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { pathOf, printTable, verdict } from './report.mjs';

const MOST_BYTES = 65_000;
const EXTRAS = ['numberRules', 'patternRules', 'formatRules', 'listRules', 'dateRules'];
const FORM = `globalThis.Login = Validate.define({
  rules: { email: 'required|email', password: 'required|string|min:8' },
});`;

async function sizeOf(head, isWanted = (path) => /(?:stdin|chunk-\w+)\.js$/.test(path)) {
  const { outputFiles } = await build({
    stdin: { contents: `${head}\n${FORM}`, resolveDir: pathOf('.') },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: '.',
    write: false,
  });
  const files = outputFiles.filter(({ path }) => isWanted(path));
  return [(bytes) => bytes, gzipSync].map((pack) =>
    files.reduce((sum, { contents }) => sum + pack(contents).length, 0),
  );
}

const lite = (...extras) =>
  sizeOf(
    `import { include, Validate, ${extras} } from '@scenegate/core/lite'; include(${extras});`,
  );

export async function benchBundle() {
  const main = "import { Validate } from '@scenegate/core';";
  const sizes = [
    ['The lite entry', sizeOf("import { Validate } from '@scenegate/core/lite';")],
    ...EXTRAS.map((extra) => [`With \`${extra}\``, lite(extra)]),
    ['With all five', lite(...EXTRAS)],
    ['The main entry', sizeOf(main)],
    ['With its lazy chunk for file rules', sizeOf(main, () => true)],
  ];
  const rows = [];
  for (const [name, size] of sizes) {
    const [minified, gzipped] = await size;
    const kilobytes = [minified, gzipped].map((bytes) => (bytes / 1000).toFixed(1));
    rows.push([name, ...kilobytes, verdict(gzipped < MOST_BYTES)]);
  }
  printTable(
    'Thousands of bytes for a login form',
    ['From', 'Minified', 'Gzipped', 'Under 65'],
    rows,
  );
}
