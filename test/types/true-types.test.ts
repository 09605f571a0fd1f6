import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Rule, Validate, ValidateRuntimeException } from '@scenegate/core';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scratchFolder, tsc } from '../support/scratch.js';
import { generator, literalOf } from '../support/typed-definitions.mjs';

const DEFINITIONS = Number(process.env.DEFINITIONS ?? 150);

test('nothing that a strict definition gives out, or gives its functions, contradicts its type', {
  timeout: 600_000,
}, async () => {
  const { definition, passingOutput } = generator(Number(process.env.SEED ?? 20261220));
  const noted = new Map();
  // Inside another validator, a function may get keys that its own definition knows nothing of.
  let current = '';
  const note = (name, value) => {
    if (current.includes(`'${name}'`))
      noted.set(name, (noted.get(name) ?? new Set()).add(literalOf(value)));
  };
  const classes = { Validate, Rule, note };
  const lines = [
    "import { type Infer, Rule, Validate } from '@scenegate/core';",
    'declare function note<Value>(name: string, value: Value, ...seen: NoInfer<Value>[]): void;',
  ];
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
    current = parts.refine + parts.after;
    const written = (names) => `{ ${names.map((part) => `${part}: ${parts[part]}`)} }`;
    // Every third one is written as a base and its extension, which replaces one of the base's fields.
    const inBase = Object.keys(parts).filter((part) => /^(?:groups|empty|unknownKeys)$/.test(part));
    const base = `Validate.define(${written(inBase)}).define({ rules: { a: 'required|list' } })`;
    const rest = Object.keys(parts).filter((part) => !inBase.includes(part));
    declare(
      name,
      at % 3 === 0
        ? `${base}.define(${written(rest)})`
        : `Validate.define(${written(Object.keys(parts))})`,
    );
    try {
      new classes[name]().safeCheck({});
    } catch (error) {
      if (!(error instanceof ValidateRuntimeException)) throw error;
      lines.pop();
      continue;
    }
    if (at % 10 < 2) {
      declare(
        `U${at}`,
        `Validate.union('kind', { one: ${name}, 2: new ${name}().scene('s'), true: ${name} })`,
      );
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
  // The compiler holds what each function got to the type of its parameter.
  const withNoted = (line) =>
    line.replace(/note\('([^']+)', value/g, (call, name) =>
      [call, ...[...(noted.get(name) ?? [])].slice(0, 20)].join(', '),
    );
  writeFileSync(file, lines.map(withNoted).join('\n'));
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
  expect(noted.size).toBeGreaterThan(DEFINITIONS);
  expect(outputs).toBeGreaterThan(DEFINITIONS * 14);
});
