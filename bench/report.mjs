import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const pathOf = (script) => fileURLToPath(new URL(script, import.meta.url));
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const runScript = (script, ...args) =>
  JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=512', pathOf(script), ...args]));

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
