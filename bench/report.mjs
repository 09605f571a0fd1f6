import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// The environment carries the choice to child processes.
if (process.argv.includes('--quick')) process.env.BENCH_QUICK = '1';
export const isQuick = process.env.BENCH_QUICK === '1';

/** Whether a name matches the pattern in an environment variable, if there is one. */
export const isChosen = (variable, name) => new RegExp(process.env[variable] ?? '', 'i').test(name);
export const ratio = (over, under) => `${(over / under).toFixed(2)}x`;
export const verdict = (isMet) => (isMet ? 'met' : '**missed**');
/** For ten times the input. Caches and the collector take linear work past tenfold; a square is 100. */
export const isLinear = (small, large) => large <= 30 * Math.max(small, 0.5);

export const pathOf = (script) => fileURLToPath(new URL(script, import.meta.url));
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const runScript = (script, ...args) =>
  JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=512', pathOf(script), ...args]));

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`,
  );
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
