import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inTests, node, scratchFolder } from './support/scratch.js';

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
  for (const adapter of ['@scenegate/express', '@scenegate/koa']) {
    expect(await names(adapter)).toBe(
      'Controller Delete Get Param Patch Post Put Use Validated describeRoute errorHandler registerControllers validate',
    );
  }
});
