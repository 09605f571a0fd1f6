import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { COMPILERS, inTests, node, scratchFolder, tsc } from '../support/scratch.js';
import { COST_FLAGS, instantiationsIn, programOf } from '../support/type-cost.mjs';

test.each(Object.keys(COMPILERS))('the type tests compile on TypeScript %s', async (version) => {
  const files = [
    'core',
    'adapters',
    'responses',
    'php',
    'composing',
    'define',
    'functions',
    'bases',
    'choices',
    'generic',
    'slips',
    'rules',
    'released-programs',
  ].map((name) => inTests(`types/${name}.test-d.ts`));
  expect(await tsc([...files, '--noEmit'], version)).toMatchObject({ code: 0, stdout: '' });
});

test.each(Object.keys(COMPILERS))(
  'declarations can be emitted on TypeScript %s',
  async (version) => {
    const emit = ['--declaration', '--emitDeclarationOnly', '--outDir', scratchFolder()];
    const result = await tsc([inTests('types/declarations.test-d.ts'), ...emit], version);
    expect(result).toMatchObject({ code: 0, stdout: '' });
  },
);

test('a class of 100 fields stays far below the limit on instantiations', async () => {
  const shapes = [(n) => `f${n}`, (n) => `group${n % 7}.f${n}`, (n) => `rows.*.inner.f${n}`];
  const rules = Object.fromEntries(
    Array.from({ length: 100 }, (_, n) => [
      shapes[n % 3](n),
      `required|string|min:${n}|max:999|in:a,b,c${n}`,
    ]),
  );
  const file = join(scratchFolder(), 'large.ts');
  writeFileSync(
    file,
    `import { Validate } from '@scenegate/core';
    class Large extends Validate { rules = ${JSON.stringify(rules)} as const; }
    const data = new Large().check({});
    export const values: string[] = [${Object.keys(rules).map((path) => `data.${path.replace('.*', '![0]!')}`)}];`,
  );
  const { code, stdout } = await tsc([file, '--noEmit', '--extendedDiagnostics']);
  expect(code, stdout).toBe(0);
  // The compiler gives up at 5 million.
  expect(instantiationsIn(stdout)).toBeLessThan(500_000);
});

test.each(Object.keys(COMPILERS))(
  '50 definitions and their declarations cost TypeScript %s under four times what they do in Zod',
  { timeout: 480_000 },
  async (version) => {
    const costOf = async (way) => {
      const folder = scratchFolder();
      const file = join(folder, `${way}.ts`);
      writeFileSync(file, programOf(way));
      const { code, stdout } = await tsc([file, ...COST_FLAGS, '--outDir', folder], version);
      expect(code, stdout).toBe(0);
      return instantiationsIn(stdout);
    };
    const zod = await costOf('zod');
    expect(await costOf('define')).toBeLessThan(4 * zod);
    expect(await costOf('fields')).toBeLessThan(4 * zod);
  },
);

test('the written lists of rules are those of their definitions', async () => {
  const script = inTests('../scripts/list-rule-forms.mjs');
  expect(await node([script, '--check'])).toMatchObject({ code: 0, stderr: '' });
});
