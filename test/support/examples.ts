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

/** Compiles and runs each `[name, code]` as a program of its own. */
export async function runExamples(programs) {
  const folder = scratchFolder();
  const files = programs.map(([name, code]) => {
    const file = join(folder, name.replace(/\W/g, '-'));
    expect(withAssertions(code), name).not.toMatch(/\/\/ (?:=>|throws:)/);
    writeFileSync(`${file}.ts`, withAssertions(code));
    return file;
  });
  const flags = ['--experimentalDecorators', '--emitDecoratorMetadata'];
  expect((await tsc([...files.map((file) => `${file}.ts`), ...flags])).stdout).toBe('');
  for (const file of files) {
    expect.soft(await node([`${file}.js`]), file).toMatchObject({ code: 0, stderr: '' });
  }
}
