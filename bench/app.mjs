// What an app feels, with `Validate.define`: a user's functions on rows, waiting, and starting up.
import assert from 'node:assert/strict';
import { Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import { z } from 'zod';
import { requestOf } from './express-like.mjs';
import { isChosen, isQuick, printTable, ratio, runScript, verdict } from './report.mjs';
import { bestInTurns, timerOf } from './timer.mjs';
import { inputs } from './workloads.mjs';

const [TEXT, text] = ['required|string|max:50', z.string().min(1).max(50)];
const QTY = 'integer|min:1';
const qty = z.int().min(1);
const isLong = (sku) => sku.length > 1;
const isKnown = async (sku) => sku.length > 1;
const rows = (row) => z.object({ rows: z.array(z.object(row)) });
const order = (i) => ({
  rows: Array.from({ length: 30 }, (_, n) => ({ sku: `a${i}`, qty: n + 1 })),
});
const sparse = (i) => ({ rows: order(i).rows.map((row, n) => (n % 2 ? row : { sku: row.sku })) });
const ROWS = { 'rows.*.sku': TEXT, 'rows.*.qty': QTY };

/** Each is a name, its target, our definition, Zod's, its input, and whether it waits. */
// biome-ignore format: a table
const CASES = [
  ['30 rows with built-in rules alone', undefined, { rules: ROWS }, rows({ sku: text, qty }), order],
  ["30 rows with a user's rule", 1.25, { rules: { ...ROWS, 'rows.*.sku': [TEXT.split('|'), (_field, sku) => isLong(sku)] } }, rows({ sku: text.refine(isLong), qty }), order],
  ['30 rows with a `refine`', 1.25, { rules: ROWS, refine: { 'rows.*.sku': isLong } }, rows({ sku: text.refine(isLong), qty }), order],
  ['30 rows with a default', 1.25, { rules: ROWS, defaults: { 'rows.*.qty': 1 } }, rows({ sku: text, qty: qty.default(1) }), sparse],
  ['One async rule', 0.8, { rules: { sku: TEXT, qty: QTY }, refine: { sku: isKnown } }, z.object({ sku: text.refine(isKnown), qty }), (i) => order(i).rows[0], true],
  ['An async rule on each of 30 rows', 0.8, { rules: ROWS, refine: { 'rows.*.sku': isKnown } }, rows({ sku: text.refine(isKnown), qty }), order, true],
];

async function benchFunctions() {
  const cases = [];
  for (const [name, target, definition, schema, make, isAsync] of CASES) {
    if (!isChosen('CASE', name)) continue;
    const ours = new (Validate.define(definition))();
    // Zod does not compile a schema that waits.
    const zod = isAsync ? schema : z.compile(schema, { strict: true });
    const sent = inputs(make);
    for (const input of sent)
      assert.deepEqual(await ours.checkAsync(input), await zod.parseAsync(input), name);
    const calls = isAsync
      ? [(input) => ours.safeCheckAsync(input), (input) => zod.safeParseAsync(input)]
      : [(input) => ours.safeCheck(input), (input) => zod.safeParse(input)];
    const timers = calls.map((call) => timerOf(call, sent, { isAsync }));
    cases.push({ name, target, timers });
  }
  const bests = await bestInTurns(
    cases.map(({ timers }) => timers),
    isQuick ? 25 : 120,
  );
  printTable(
    'Nanoseconds a check',
    ['Case', 'Scenegate', 'Zod', 'Ratio', 'Target'],
    bests.map((best, at) => {
      const { name, target } = cases[at];
      const aim = target ? `${target} ${verdict(best[0] <= best[1] * target)}` : '';
      return [name, ...best.map(Math.round), ratio(...best), aim];
    }),
  );
}

/** A route may wait, and a later validator may have it judge again, so it keeps what each function gave. */
async function benchRoutes() {
  const same = (sku) => sku;
  const parts = {
    'Built-in rules alone': {},
    'A `refine` on each row': { refine: { 'rows.*.sku': isLong } },
    'A `refine` of each row as a whole': { refine: { 'rows.*': ({ sku }) => isLong(sku) } },
    'A preprocessor on each row': { preprocessors: { 'rows.*.sku': same } },
    'A filter on each row': { filters: { 'rows.*.sku': same } },
    'An `after`': { after: ({ rows }) => rows.length > 0 },
  };
  const sent = inputs(order);
  const cases = Object.entries(parts)
    .filter(([name]) => isChosen('CASE', name))
    .map(([name, part]) => {
      const middleware = validate(Validate.define({ rules: ROWS, ...part }));
      const call = (body) => {
        const request = requestOf({ body });
        middleware(request, {}, assert.ifError);
        return request.validated;
      };
      for (const body of sent) assert.deepEqual(call(body), body, name);
      return { name, timer: timerOf(call, sent) };
    });
  const bests = await bestInTurns(
    cases.map(({ timer }) => [timer]),
    isQuick ? 10 : 60,
  );
  printTable(
    '30 rows through the middleware',
    ['With', 'Microseconds'],
    bests.map(([best], at) => [cases[at].name, (best / 1000).toFixed(1)]),
  );
}

function benchStarts() {
  const starts = {
    validators: 'Import, make 300 validators, check five times with each',
    routes: 'An Express app of 300 routes, to its first answer',
  };
  const table = Object.entries(starts)
    .filter(([, name]) => isChosen('CASE', name))
    .map(([start, name]) => {
      const rounds = Array.from({ length: isQuick ? 1 : 9 }, () =>
        ['scenegate', 'zod'].map((library) => runScript('app-start.mjs', library, start)),
      );
      const best = [0, 1].map((at) => Math.min(...rounds.map((round) => round[at])));
      return [name, ...best.map(Math.round), ratio(...best)];
    });
  printTable(
    'Milliseconds in a new process',
    ['Start', 'Scenegate', 'Zod, compiled', 'Ratio'],
    table,
  );
}

export async function benchApp() {
  await benchFunctions();
  await benchRoutes();
  benchStarts();
}
