// Shapes that the six workloads lack, against compiled Zod. Both take turns in one process.
import assert from 'node:assert/strict';
import { Rule, Validate } from '@scenegate/core';
import { z } from 'zod';
import { isQuick, printTable, ratio } from './report.mjs';
import { bestInTurns, timerOf } from './timer.mjs';
import { inputs } from './workloads.mjs';

const [TEXT, text] = ['required|string|max:50', z.string().min(1).max(50)];
const rows = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const fields = (count, make) => Object.fromEntries(rows(count, (n) => [`f${n}`, make(n)]));
const validator = (definition) => Object.assign(new (class extends Validate {})(), definition);
const isLong = (sku) => sku.length > 1;

const tree = validator({ rules: { text: TEXT, 'replies.*': [Rule.lazy(() => tree)] } });
const zodTree = z.object({
  text,
  get replies() {
    return z.array(zodTree).optional();
  },
});
const thread = (depth) => ({
  text: `level ${depth}`,
  ...(depth > 0 && { replies: rows(2, () => thread(depth - 1)) }),
});
const branches = {
  post: validator({ rules: { to: TEXT } }),
  shop: validator({ rules: { id: 'required|integer' } }),
};
const zodBranches = [
  z.object({ by: z.literal('post'), to: text }),
  z.object({ by: z.literal('shop'), id: z.int() }),
];

/** Each is a name, our definition, Zod's, and its input. */
// biome-ignore format: a table
const SHAPES = [
  ['3 of 10 optional fields', { rules: fields(10, () => 'string|max:50') },
    fields(10, () => text.optional()), (i) => ({ f1: `a${i}`, f4: 'b', f7: 'c' })],
  ['60 fields', { rules: fields(60, (n) => (n % 2 ? TEXT : 'required|integer')) },
    fields(60, (n) => (n % 2 ? text : z.int())), (i) => fields(60, (n) => (n % 2 ? `a${i}` : n))],
  ['Unknown keys refused', { rules: { a: TEXT, b: TEXT }, unknownKeys: 'reject' },
    z.strictObject({ a: text, b: text }), (i) => ({ a: `a${i}`, b: 'b' })],
  ['A condition', { rules: { kind: 'required|in:firm,person', vat: 'required_if:kind,firm|string' } },
    z.object({ kind: z.enum(['firm', 'person']), vat: text.optional() }).refine(({ kind, vat }) => kind !== 'firm' || vat),
    (i) => (i % 2 ? { kind: 'firm', vat: `NO${i}` } : { kind: 'person' })],
  ['20 tags', { rules: { 'tags.*': 'string|max:50' } },
    { tags: z.array(text) }, (i) => ({ tags: rows(20, (n) => `tag ${n + i}`) })],
  ['20 rows of a union', { rules: { 'rows.*': [Validate.union('by', branches)] } },
    { rows: z.array(z.discriminatedUnion('by', zodBranches)) },
    (i) => ({ rows: rows(20, (n) => (n % 2 ? { by: 'post', to: `a${i}` } : { by: 'shop', id: n })) })],
  ['20 rows with a default and `trim`',
    { rules: { 'rows.*.sku': TEXT, 'rows.*.qty': 'integer' }, defaults: { 'rows.*.qty': 1 }, preprocessors: { 'rows.*.sku': 'trim' } },
    { rows: z.array(z.object({ sku: z.string().trim().min(1).max(50), qty: z.int().default(1) })) },
    (i) => ({ rows: rows(20, (n) => (n % 2 ? { sku: ` a${n}`, qty: n } : { sku: `a${i}` })) })],
  ['20 rows with a custom rule', { rules: { 'rows.*.sku': [TEXT, (_field, sku) => isLong(sku)] } },
    { rows: z.array(z.object({ sku: text.refine(isLong) })) }, (i) => ({ rows: rows(20, () => ({ sku: `a${i}` })) })],
  ['A tree of 31 nodes', tree, zodTree, () => thread(4)],
];

export async function benchShapes() {
  const shapes = SHAPES.map(([name, definition, schema, make]) => {
    const ours = definition instanceof Validate ? definition : validator(definition);
    const zod = z.compile(schema instanceof z.ZodType ? schema : z.object(schema));
    const sent = inputs(make);
    for (const input of sent) assert.deepEqual(ours.check(input), zod.parse(input), name);
    const calls = [(input) => ours.safeCheck(input), (input) => zod.safeParse(input)];
    return { name, timers: calls.map((call) => timerOf(call, sent)) };
  });
  const bests = await bestInTurns(
    shapes.map(({ timers }) => timers),
    isQuick ? 5 : 80,
  );
  printTable(
    'Nanoseconds a check, with class fields',
    ['Shape', 'Scenegate', 'Zod, compiled', 'Ratio'],
    bests.map((best, at) => [shapes[at].name, ...best.map(Math.round), ratio(...best)]),
  );
}
