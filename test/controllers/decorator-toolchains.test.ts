import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from '@swc/core';
import { build } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inTests, node, scratchFolder, tsc } from '../support/scratch.js';

// A test here runs a compiler and several processes.
vi.setConfig({ testTimeout: 240_000 });

const SOURCE = inTests('fixtures/compiled-app.ts');
const US = '@scenegate/express';
const CORE_JS = 'core-js/full/reflect/index.js';

const NAMED = {
  '/only-param?id=7&live=on': { id: 7, order: 'newest', live: true },
  '/only-param?id=x': 422,
  '/by-hand?id=x': 422,
  '/logged?id=7': { id: 7 },
  '/logged': 422,
  '/guarded?id=x': 401,
  '/guarded?id=x&user=a': 422,
  '/guarded?id=7&user=a': { id: 7, path: '/guarded' },
};
const UNNAMED = { '/unnamed/page?limit=99': 422, '/unnamed/find?query=a': { query: 'a' } };

const urlOf = (file) => pathToFileURL(file).href;

async function run(modules, expected, { flags = [], env = {} } = {}) {
  const { stdout, stderr } = await node(
    [...flags, inTests('fixtures/serve-compiled.mjs'), ...modules],
    {
      timeout: 40_000,
      env: { ...process.env, ...env, URLS: JSON.stringify(Object.keys(expected)) },
    },
  );
  expect(stderr).toBe('');
  const { answers, warnings } = JSON.parse(stdout);
  expect(answers, modules.join(' ')).toEqual(expected);
  return warnings;
}

function written(name, text) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

async function withTsc() {
  const folder = scratchFolder();
  const flags = ['--experimentalDecorators', '--emitDecoratorMetadata'];
  const places = ['--rootDir', inTests('fixtures'), '--outDir', folder];
  expect((await tsc([SOURCE, ...places, ...flags])).stdout).toBe('');
  return join(folder, 'compiled-app.js');
}

function withSwc(target = 'es2022') {
  const jsc = {
    target,
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true },
  };
  return written('app.js', transformSync(readFileSync(SOURCE, 'utf8'), { jsc }).code);
}

/** Where there is no `node_modules` to be found. */
async function bundled(stdin, options) {
  const folder = mkdtempSync(join(tmpdir(), 'scenegate-bundle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, options.format === 'esm' ? 'app.mjs' : 'app.cjs');
  const { warnings } = await build({
    stdin: { contents: stdin, resolveDir: inTests('') },
    bundle: true,
    platform: 'node',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    outfile,
    ...options,
  });
  expect(warnings).toEqual([]);
  return urlOf(outfile);
}

const exporting = (file) => `export * from ${JSON.stringify(file)};`;
const about = (method) => expect.stringMatching(new RegExp(`\\.${method}: .*@Param\\(\\{ name`));

test.each([
  ['tsc', withTsc],
  ['SWC', withSwc],
])('%s, beside other users of the metadata API', async (_, compile) => {
  const app = urlOf(await compile());
  for (const modules of [
    [CORE_JS, app],
    ['inversify', app],
    [US, CORE_JS, 'inversify', app],
    [app, 'inversify', CORE_JS],
  ]) {
    expect(await run(modules, { ...NAMED, ...UNNAMED })).toEqual([]);
  }
});

test('registerControllers does not need Reflect.decorate', async () => {
  const frozen = urlOf(written('frozen.mjs', 'Object.freeze(Reflect);'));
  const { '/by-hand?id=x': _, ...registered } = NAMED;
  await run([CORE_JS, frozen, urlOf(withSwc())], { ...registered, ...UNNAMED });
});

test("another library's metadata is still there after the first decorator", async () => {
  const before = written('before.mjs', "Reflect.defineMetadata('key', 'kept', Math);");
  const after = written(
    'after.mjs',
    "if (Reflect.getMetadata('key', Math) !== 'kept') throw new Error('lost');",
  );
  const app = urlOf(withSwc());
  for (const other of [CORE_JS, 'inversify'])
    await run([US, other, urlOf(before), app, urlOf(after)], NAMED);
});

test('tsx renames a parameter that shadows a name of the module, which is said', async () => {
  const tsconfig = written(
    'tsconfig.json',
    JSON.stringify({ compilerOptions: { experimentalDecorators: true }, include: [SOURCE] }),
  );
  const options = { flags: ['--import', 'tsx'], env: { TSX_TSCONFIG_PATH: tsconfig } };
  const expected = { ...NAMED, '/unnamed/find?query=a': { query: 'a' } };
  for (const modules of [
    [CORE_JS, urlOf(SOURCE), 'inversify'],
    ['inversify', urlOf(SOURCE), CORE_JS],
  ]) {
    expect(await run(modules, expected, options)).toEqual([
      expect.stringContaining('Unnamed.page: The parameter "limit2" may have been renamed'),
    ]);
  }
});

test('tsx with standard decorators', async () => {
  const app = written(
    'app.ts',
    `import { Post, registerControllers, Use, Validated } from '${US}';
    const Logged = (method) => function (...args) { return method.apply(this, args); };
    @Use((req, res, next) => (req.query.user ? next() : res.sendStatus(401)))
    class Items {
      @Post('/:id') @Validated({ rules: { id: 'integer' } }) show(id, c) { return [id, c.method]; }
      @Post('/') @Validated({ rules: { id: 'integer' } }) @Logged hidden(id) {}
    }
    export const mount = (app) => registerControllers(app, [Items]);`,
  );
  const tsconfig = written('tsconfig.json', '{}');
  const options = { flags: ['--import', 'tsx'], env: { TSX_TSCONFIG_PATH: tsconfig } };
  const expected = { '/7': 401, '/x?user=a': 422, '/7?user=a': [7, 'POST'] };
  expect(await run([urlOf(app)], expected, options)).toEqual([
    expect.stringContaining('hidden: Another decorator hides its parameters'),
  ]);
});

test.each([
  { format: 'esm' },
  { format: 'cjs' },
  { format: 'esm', minify: true },
  { format: 'cjs', minify: true, keepNames: true },
  { format: 'cjs', minifyIdentifiers: true },
])('an esbuild bundle, %j', async (options) => {
  const [first, last] = options.format === 'esm' ? [CORE_JS, 'inversify'] : ['inversify', CORE_JS];
  const isMinified = options.minify || options.minifyIdentifiers;
  const app = await bundled(`import '${first}'; ${exporting(SOURCE)} import '${last}';`, options);
  expect(await run([app], NAMED)).toEqual([about('page'), ...(isMinified ? [about('find')] : [])]);
});

test("a minified bundle of SWC's output", async () => {
  const app = await bundled(exporting(withSwc()), { format: 'cjs', minify: true });
  expect(await run([app], NAMED)).toEqual([about('page'), about('find')]);
});

test('a target that compiles default values away is a mistake at start-up', async () => {
  const { stderr } = await node([withSwc('es5')]);
  expect(stderr).toMatch(/ValidateRuntimeException: Named\.onlyParam: The type of "live"/);
});
