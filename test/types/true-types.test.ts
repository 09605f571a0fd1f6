import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validate, ValidateRuntimeException } from '@scenegate/core';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scratchFolder, tsc } from '../support/scratch.js';
import { generator, literalOf } from '../support/typed-definitions.mjs';

const DEFINITIONS = Number(process.env.DEFINITIONS ?? 150);

test('no output of a strict definition contradicts its type', { timeout: 600_000 }, async () => {
  const { definition, passingOutput } = generator(Number(process.env.SEED ?? 20261220));
  const classes = { Validate };
  const lines = ["import { type Infer, Validate } from '@scenegate/core';"];
  const declare = (name, source) => {
    const script = ts.transpile(`(${source})`, {
      target: ts.ScriptTarget.ES2023,
      alwaysStrict: false,
    });
    classes[name] = new Function(
      ...Object.keys(classes),
      `return ${script.replace('"use strict";', '').trim()}`,
    )(...Object.values(classes));
    lines.push(`const ${name} = ${source};`);
  };
  const nested = [];
  let outputs = 0;
  for (let at = 0; at < DEFINITIONS; at++) {
    const name = `V${at}`;
    const { paths, ...parts } = definition(at % 10 < 2 ? [] : nested.slice(-4));
    declare(name, `Validate.define({ ${Object.entries(parts).map((part) => part.join(': '))} })`);
    try {
      new classes[name]().safeCheck({});
    } catch (error) {
      if (!(error instanceof ValidateRuntimeException)) throw error;
      lines.pop();
      continue;
    }
    if (at % 10 < 2) {
      declare(`U${at}`, `Validate.union('kind', { one: ${name}, two: new ${name}().scene('s') })`);
      nested.push([name, paths.slice(1, 3)], [`new ${name}().scene('t')`, []], [`U${at}`, []]);
    }
    for (const scene of [undefined, 's', 't']) {
      const view = scene ? new classes[name]().scene(scene) : new classes[name]();
      const found = Array.from({ length: 12 }, () => passingOutput(view, paths)).filter(Boolean);
      const literals = [...new Set(found.map(literalOf))];
      outputs += literals.length;
      for (const literal of literals)
        lines.push(`(${literal}) satisfies Infer<typeof ${name}, ${JSON.stringify(scene)}>;`);
    }
  }
  const file = join(scratchFolder(), 'outputs.ts');
  writeFileSync(file, lines.join('\n'));
  const { stdout } = await tsc([file, '--noEmit', '--noErrorTruncation'], 7);
  const contradictions = [...stdout.matchAll(/\((\d+),\d+\): (.*)/g)].map(([, line, error]) => {
    const name = /V\d+/.exec(lines[line - 1])[0];
    return [lines.find((one) => one.startsWith(`const ${name} `)), lines[line - 1], error].join(
      '\n',
    );
  });
  expect(
    [...new Map(contradictions.map((text) => [text.slice(0, 12), text])).values()]
      .slice(0, 8)
      .join('\n\n') || stdout,
  ).toBe('');
  expect(outputs).toBeGreaterThan(DEFINITIONS * 14);
});
