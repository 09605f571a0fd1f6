// Times every built-in rule on long, awkward text and on many rows, each at two sizes, and prints
// the slowest cases. Linear work grows about tenfold.
import { configure, Validate } from '@scenegate/core';
import { allRules } from '../packages/core/dist/modules/rules/all.js';
import { sampleRules } from '../packages/core/src/rule-samples.test-support.mjs';
import { isQuick } from './report.mjs';

configure({ limits: { maxValues: 5_000_000, maxErrors: 1_000_000 } });

const TEXTS = [
  ['', 'a', '!'],
  ['', '1', 'x'],
  ['', '9', ''],
  ['1.', '0', '1'],
  ['1', '0', ''],
  ['1e', '9', ''],
  ['', ' ', 'x'],
  ['1', ' ', 'x'],
  ['', 'a.', '@'],
  ['a@', 'a-', ''],
  ['http://', 'a.', ' '],
  ['http://a', ':1', 'x'],
  ['http://a/', '%41', '%'],
  ['', '[', ''],
  ['', '中', 'a'],
  ['', '😀', ''],
  ['', '1:', ''],
  ['', 'next day ', ''],
];

const rows = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const inRows = (rule) => ({ 'r.*.v': rule.replace(/(?<=:)other\b/, 'r.*.o') });

function milliseconds(rules, data) {
  const validator = Validate.make(rules);
  validator.dialect = 'laravel';
  const times = rows(2, () => {
    const start = performance.now();
    validator.safeCheck(data);
    return performance.now() - start;
  });
  return Math.min(...times);
}

const KINDS = {
  'Text of 5,000 characters': (rule, scale) =>
    Math.max(
      ...TEXTS.map(([start, unit, end]) => {
        const text = start + unit.repeat((5000 * scale) / unit.length) + end;
        return milliseconds({ a: rule, b: ['numeric', rule] }, { a: text, b: text, other: text });
      }),
    ),
  '200 rows': (rule, scale) =>
    milliseconds(inRows(rule), {
      r: rows(200 * scale, (at) => ({ v: `v${at}`, o: at })),
      rows: rows(200 * scale, (at) => `v${at}`),
    }),
  '200 rows that name one large value': (rule, scale) =>
    Math.max(
      ...[
        '1'.repeat(2000 * scale),
        Object.fromEntries(rows(200 * scale, (at) => [`k${at}`, at])),
      ].map((other) =>
        milliseconds({ 'r.*': rule }, { r: rows(200 * scale, (at) => `v${at}`), other }),
      ),
    ),
};

const slowest = Object.entries(KINDS).flatMap(([kind, time]) =>
  sampleRules(allRules)
    .slice(0, isQuick ? 4 : undefined)
    .map((rule) => ({
      name: `${kind}: \`${rule}\``,
      small: time(rule, 1),
      large: time(rule, 10),
    }))
    .sort((a, b) => b.large - a.large)
    .slice(0, 2),
);
console.log(JSON.stringify(slowest));
