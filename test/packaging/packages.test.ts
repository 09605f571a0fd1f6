import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inTests, node, scratchFolder } from '../support/scratch.js';

const manifest = (folder) => JSON.parse(readFileSync(inTests(`../${folder}/package.json`), 'utf8'));

test('core bundles for browsers, and runs where code generation is forbidden', async () => {
  const contents = `import { Validate } from '@scenegate/core';
    const validator = Validate.make({ a: 'required|email' });
    globalThis.outcome = ['a@b.cd', 'x', 'a@b.cd', 'x'].map((a) => validator.safeCheck({ a }).success).join();`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: inTests('') },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const page = {};
  runInNewContext(outputFiles[0].text, page, { contextCodeGeneration: { strings: false } });
  expect(page.outcome).toBe('true,false,true,false');
});

test('heavy dependencies load only for those who use them', async () => {
  const file = join(scratchFolder(), 'loaded.mjs');
  writeFileSync(
    file,
    `import { Session } from 'node:inspector';
    import { validate } from '@scenegate/express';
    validate({ a: 'image|mimes:png' });
    if ('getMetadata' in Reflect) console.log('Reflect was changed');
    const session = new Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => console.log(params.url));
    session.post('Debugger.enable');`,
  );
  const { stdout } = await node([file]);
  expect(stdout).toContain('/dayjs/');
  expect(stdout).not.toContain('Reflect was changed');
  expect(stdout).not.toMatch(/\/(?:file-type|image-size|mime)\//);
});

test('a bundler leaves out the modules that a page does not use', async () => {
  const { metafile } = await build({
    stdin: { contents: "export { ErrorBag } from '@scenegate/core'", resolveDir: inTests('') },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const kept = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .join();
  expect(kept).toContain('error-bag');
  expect(kept).not.toMatch(/dayjs|\/validator\//);
});

test('dist/index.js, import and require are one copy, whose classes keep their names', async () => {
  const program = `import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import * as byName from '@scenegate/core';
    import * as byPath from '../packages/core/dist/index.js';
    const require = createRequire(import.meta.url);
    assert.equal(byPath, byName);
    assert.equal(require('@scenegate/core').Validate, byName.Validate);
    for (const copy of [byName, require('../packages/core/dist/index.cjs')]) {
      assert.deepEqual(Object.keys(copy).sort(), Object.keys(byName));
      assert.equal(new copy.ValidateRuntimeException('').name, 'ValidateRuntimeException');
      assert.equal(copy.Validate.name, 'Validate');
    }`;
  expect(await node(['--input-type=module', '-e', program])).toMatchObject({ code: 0, stderr: '' });
});

test('file rules use the installed file-type, so that an update of it counts', async () => {
  const program = `const { Validate } = require('@scenegate/core');
    Validate.make({ a: 'mimes:pdf' })
      .checkAsync({ a: new File(['%PDF-1.4'], 'a.pdf') })
      .then(() => console.log(Object.keys(require.cache).join()));`;
  const { stdout, stderr } = await node(['-e', program]);
  expect([stderr, stdout]).toEqual(['', expect.stringContaining('/file-type/core.js')]);
});

test('the CommonJS files need no ES module, and what they inline ships with its licence', async () => {
  const program = `require('@scenegate/express');
    const { Validate } = require('@scenegate/core');
    Validate.make({ a: 'mimes:pdf' })
      .checkAsync({ a: new File(['%PDF-1.4'], 'a.pdf') })
      .then(({ a }) => console.log(a.name));`;
  const { stdout } = await node(['--no-experimental-require-module', '-e', program]);
  expect(stdout).toBe('a.pdf\n');
  const licences = readFileSync(inTests('../packages/core/dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  const inlined = licences.match(/(?<=^# )\S+(?= \d)/gm);
  expect(inlined).toEqual(expect.arrayContaining(['file-type', 'mime', 'strtok3', 'token-types']));
  expect(inlined.join(' ')).not.toMatch(/validator|dayjs|reflect-metadata/);
  expect(readdirSync(inTests('../packages/express/dist'))).not.toContain('chunks');
});

test('the root package has the entries of the three libraries', () => {
  const entries = ['core', 'express', 'koa'].flatMap((name) =>
    Object.entries(manifest(`packages/${name}`).exports).map(([path, conditions]) => [
      name === 'core' ? path : path.replace('.', `./${name}`),
      JSON.parse(JSON.stringify(conditions).replaceAll('./dist/', `./dist/${name}/`)),
    ]),
  );
  expect(manifest('.').exports).toEqual(Object.fromEntries(entries));
});

test.each(['.', 'packages/core', 'packages/express', 'packages/koa'])(
  'in %s, a compiler that ignores `exports` finds the same types',
  (folder) => {
    const { exports, types, typesVersions } = manifest(folder);
    for (const [path, conditions] of Object.entries(exports)) {
      const found = path === '.' ? types : typesVersions['*'][path.slice(2)]?.[0];
      expect(found, path).toBe(conditions.types.default);
    }
  },
);

test('the root package, which git installs use, has the dependencies of all four', () => {
  const all = ['core', 'express', 'koa', 'cli'].map((name) => manifest(`packages/${name}`));
  const { '@scenegate/core': _, ...dependencies } = Object.assign(
    {},
    ...all.map((one) => one.dependencies),
  );
  expect(manifest('.').dependencies).toEqual(dependencies);
  expect(manifest('.').peerDependencies).toEqual(
    Object.assign({}, ...all.map((one) => one.peerDependencies)),
  );
});

test('what is exported is what we mean to keep', async () => {
  const names = async (name) =>
    Object.keys(await import(name))
      .sort()
      .join(' ');
  expect(await names('@scenegate/core')).toBe(
    'AndRule BaseRule ErrorBag ProcessorExecCond ProcessorOptions ProcessorParams ProcessorValueType Rule RuleInfo RuleManager UploadedFile Validate ValidateCollection ValidateEvent ValidateException ValidateRuntimeException Validator configure knexDatabase kyselyDatabase sqlDatabase',
  );
  expect(await names('@scenegate/core/lite')).toBe(
    'AndRule BaseRule ErrorBag ProcessorExecCond ProcessorOptions ProcessorParams ProcessorValueType Rule RuleInfo RuleManager UploadedFile Validate ValidateCollection ValidateEvent ValidateException ValidateRuntimeException Validator configure dateRules definitionChecks formatRules include listRules numberRules patternRules',
  );
  const shared =
    'Controller Delete Get Param Patch Post Put Use Validated describeApi describeRoute errorHandler';
  expect(await names('@scenegate/express')).toBe(`${shared} registerControllers validate`);
  expect(await names('@scenegate/koa')).toBe(
    `${shared} keepFileOrder registerControllers validate`,
  );
});
