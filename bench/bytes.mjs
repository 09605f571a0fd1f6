import { spawnSync } from 'node:child_process';
import { byteCases } from './byte-cases.mjs';
import { isChosen, isLinear, pathOf, printTable, ratio, verdict } from './report.mjs';

const [SMALL, LARGE] = [100_000, 1_000_000];
const MOST_REPLY_BYTES = 256 * 1024;
const SECONDS = 10;

/** What the child printed, or as `failure` why it printed nothing. */
function inChild(...args) {
  const { status, error, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', pathOf('measure-bytes.mjs'), ...args],
    { encoding: 'utf8', timeout: SECONDS * 1000 },
  );
  if (status === 0) return JSON.parse(stdout);
  if (error?.code === 'ETIMEDOUT') return { failure: `over ${SECONDS} s` };
  if (stderr.includes('out of memory')) return { failure: 'out of memory' };
  return { failure: /^\w*(?:Error|Exception).{0,80}/m.exec(stderr)?.[0] ?? 'crashed' };
}

const timeOf = ({ failure, milliseconds }) => failure ?? milliseconds.toFixed(1);
const replyIn = ({ failure, status, replyBytes }) => (failure ? '' : `${status}, ${replyBytes} B`);

export function benchBytes() {
  const results = Object.keys(byteCases)
    .filter((name) => isChosen('CASE', name))
    .map((name) => {
      const [small, large] = [SMALL, LARGE].map((bytes) => inChild(name, bytes));
      const ended = !small.failure && !large.failure;
      return {
        name,
        small,
        large,
        ended,
        linear: ended && isLinear(small.milliseconds, large.milliseconds),
      };
    });
  printTable(
    'Milliseconds for a body through the middleware, with a 512 MB heap',
    [
      'Body',
      '100 KB',
      '1 MB',
      'Growth',
      'Linear',
      'Reply at 100 KB',
      'Reply at 1 MB',
      'At most 256 KB',
    ],
    results.map(({ name, small, large, ended, linear }) => [
      name,
      timeOf(small),
      timeOf(large),
      ended ? ratio(large.milliseconds, small.milliseconds) : '',
      verdict(linear),
      replyIn(small),
      replyIn(large),
      ended ? verdict(Math.max(small.replyBytes, large.replyBytes) <= MOST_REPLY_BYTES) : '',
    ]),
  );
  for (const { name, large } of results.filter(({ linear }) => !linear)) {
    const frames = inChild(name, large.failure ? SMALL : LARGE, 'profile');
    printTable(
      `Not linear: ${name}`,
      ['Frame', 'Own time'],
      frames.failure ? [[frames.failure, '']] : frames,
    );
  }
}
