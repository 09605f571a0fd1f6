import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { node, scratchFolder, tsc } from './scratch.js';

/** `code; // => value` and `code; // throws: text` become assertions. */
function withAssertions(code) {
  return `import assert from 'node:assert/strict';\n${code}`
    .replace(/^(\S.*);\s+\/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(
      /^(\S.*);\s+\/\/ throws: (.*)$/gm,
      (_, call, text) =>
        `assert.throws(() => ${call}, (error) => String(error).includes(${JSON.stringify(text)}));`,
    );
}

/** `// type: T` after a `const` or a `type` compiles only if that is its exact type. */
function withTypeChecks(code) {
  const checked = code.replace(
    /^ *(const|type) (\w+) = .*; \/\/ type: (.*)$/gm,
    (line, kind, name, type) =>
      `${line.split(' // type: ')[0]}\ntrue satisfies Same<${kind === 'const' ? 'typeof ' : ''}${name}, ${type}>;`,
  );
  expect(checked).not.toContain('// type:');
  return `${checked}
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;
}

/** Compiles and runs each `[name, code]` as a program of its own. */
export async function runExamples(programs) {
  const folder = scratchFolder();
  const files = programs.map(([name, code]) => {
    const file = join(folder, name.replace(/\W/g, '-'));
    expect(withAssertions(code), name).not.toMatch(/\/\/ (?:=>|throws:)/);
    writeFileSync(`${file}.ts`, withAssertions(withTypeChecks(code)));
    return file;
  });
  const flags = ['--experimentalDecorators', '--emitDecoratorMetadata'];
  expect((await tsc([...files.map((file) => `${file}.ts`), ...flags])).stdout).toBe('');
  for (const file of files) {
    expect.soft(await node([`${file}.js`]), file).toMatchObject({ code: 0, stderr: '' });
  }
}
