// Bodies whose cost could outgrow their bytes. `body` makes one of about the given size.
import { configure, Rule, Validate } from '@scenegate/core';
import { collidingIntegers, collidingTexts } from './colliding.mjs';

const rows = (count, make) => Array.from({ length: Math.floor(count) }, (_, at) => make(at));
const longKey = (length, at = 0) => `中${at}`.padEnd(length, 'k');
/** Keys just within `maxKeyLength`, so that the work is done and not refused. */
const underLongKeys = (count, value) =>
  Object.fromEntries(rows(count, (at) => [longKey(1000, at), value]));
const spaces = (length) => `${' '.repeat(length)}x`;

const tags = { 'rows.*.tags.*': 'string' };
const dependent = { 'a.*.*.x': 'differs_from:a.*.*.y' };
const lookup = { 'ids.*': 'exists:t,id,org,[org]' };
const distinct = { 'ids.*': 'distinct' };
const integers = (bytes) => collidingIntegers(Math.floor(bytes / 11));
const pairs = (count) => rows(count, () => ({ x: 1, y: 2 }));

const referring = (rule, other) => ({
  rules: { 'ids.*': rule },
  body: (bytes) => ({ other: other(bytes / 2), ids: rows(bytes / 14, (at) => 100_000 + at) }),
});

/** Rows of 22 bytes in the strict dialect, whose `qty` is text that a user's function sees converted. */
const onRows = (rules, fields) => ({
  dialect: 'strict',
  rules: { 'rows.*.qty': 'integer', 'rows.*.sku': 'string', ...rules },
  body: (bytes) => ({ rows: rows(bytes / 22, (at) => ({ qty: String(at % 9), sku: 'a' })) }),
  ...fields,
});
const fitsOrder = (_field, qty, _parameters, { data }) => qty < data.rows.length;
const isSmall = (_field, row) => row.qty < 9;
const waiting =
  (work) =>
  async (...given) =>
    work(...given);
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'bench', validate } });
const copying = (value) => ({ value: structuredClone(value) });
const hasNoRows = ({ data }) => data.rows.length === 0;

class Line extends Validate.define({ rules: { qty: 'integer', sku: 'string' } }) {}

const functionCases = {
  'A rule on each row that reads `run.data`': onRows({ 'rows.*.qty': ['integer', fitsOrder] }),
  'An async rule on each row that reads `run.data`': onRows({
    'rows.*.qty': ['integer', waiting(fitsOrder)],
  }),
  'A rule on each whole row, and one on the list': onRows({
    rows: ['list', (_field, list) => list.length > 0],
    'rows.*': [isSmall],
  }),
  'An async rule after a nested validator on each row': {
    ...onRows(),
    rules: { 'rows.*': [Line, waiting(isSmall)] },
  },
  'A default and an async `requiredIf` on each row': onRows(
    { 'rows.*.note': [Rule.requiredIf(waiting(hasNoRows))] },
    {
      defaults: { 'rows.*.qty': 1 },
      body: (bytes) => ({ rows: rows(bytes / 12, () => ({ sku: 'a' })) }),
    },
  ),
  'An `excludeIf` on each row, under `min`': onRows({
    rows: 'required|list|min:1',
    'rows.*': [Rule.excludeIf(hasNoRows)],
  }),
  'An async schema on each row, and a rule that reads `run.data`': onRows({
    'rows.*': [schemaOf(waiting(copying))],
    'rows.*.qty': ['integer', fitsOrder],
  }),
  'A rule that reads `run.data` before a schema, on each row': onRows({
    'rows.*.qty': ['integer', fitsOrder, schemaOf(copying)],
  }),
  'A rule on each item of a list that is half blanks': {
    dialect: 'strict',
    rules: { 'rows.*': ['integer', fitsOrder] },
    body: (bytes) => ({ rows: rows(bytes / 3.5, (at) => (at % 2 ? '1' : '')) }),
  },
  'An async preprocessor and filter on each row': onRows(
    {},
    {
      preprocessors: { 'rows.*.sku': waiting((sku) => sku.trim()) },
      filters: { 'rows.*': waiting((row) => ({ ...row, total: row.qty * 100 })) },
    },
  ),
};

/**
 * A large body is timed only twice, and code is generated for a plan's third use. Each case has a
 * process of its own, so this one can ask for that code at once.
 */
const warm = ({ body, ...fields }) => ({
  ...fields,
  body(bytes) {
    configure({ codegen: true });
    return body(bytes);
  },
});

export const byteCases = {
  'One long key over 100 bad tags': {
    rules: tags,
    body: (bytes) => ({ rows: { [longKey(bytes - 1000)]: { tags: rows(100, () => [0]) } } }),
  },
  'Keys of 1,000 characters, each over 100 bad tags': {
    rules: tags,
    body: (bytes) => ({ rows: underLongKeys(bytes / 1400, { tags: rows(100, () => [0]) }) }),
  },
  'Keys of 1,000 characters, each over 100 good tags': {
    rules: tags,
    body: (bytes) => ({ rows: underLongKeys(bytes / 1400, { tags: rows(100, () => 'a') }) }),
  },
  'A dependent rule under one long key': {
    rules: dependent,
    body: (bytes) => ({ a: { [longKey(bytes / 2)]: pairs(bytes / 28) } }),
  },
  'A dependent rule under keys of 1,000 characters': {
    rules: dependent,
    body: (bytes) => ({ a: underLongKeys(bytes / 2400, pairs(100)) }),
  },
  '`exists` for 100 ids that names long spaces': {
    rules: lookup,
    body: (bytes) => ({ org: spaces(bytes), ids: rows(100, (at) => at) }),
  },
  '`exists` for many ids that names long spaces': {
    rules: lookup,
    body: (bytes) => ({ org: spaces(bytes / 2), ids: rows(bytes / 14, (at) => 100_000 + at) }),
  },
  '`different` that names long spaces': referring('different:other', spaces),
  '`required_if` that names long spaces': referring('required_if:other,1', spaces),
  '`lt` that names a long number': referring('numeric|lt:other', (length) => '1'.repeat(length)),
  '`same` that fails on long text': referring('same:other', spaces),
  '`distinct` on colliding integers': {
    rules: distinct,
    body: (bytes) => ({ ids: integers(bytes) }),
  },
  '`distinct:strict` on colliding integers': {
    rules: { 'ids.*': 'distinct:strict' },
    body: (bytes) => ({ ids: integers(bytes) }),
  },
  '`distinct` on colliding digits': {
    rules: distinct,
    body: (bytes) => ({ ids: rows(bytes / 13, (at) => String(at * 2 ** 15)) }),
  },
  '`distinct` on colliding long texts': {
    rules: distinct,
    body: (bytes) => ({ ids: collidingTexts(bytes) }),
  },
  '`in_array` on colliding integers': {
    rules: { 'ids.*': 'in_array:other.*' },
    body: (bytes) => ({ ids: integers(bytes / 2), other: integers(bytes / 2) }),
  },
  '`exists` on colliding integers': {
    rules: { 'ids.*': 'exists:t,id' },
    body: (bytes) => ({ ids: integers(bytes) }),
  },
  'Colliding integers as keys under a wildcard': {
    rules: { 'ids.*': 'integer' },
    body: (bytes) => ({ ids: Object.fromEntries(integers(bytes * 0.7).map((key) => [key, 1])) }),
  },
  'An async rule under `bail|array|max:3`, which it must not reach': {
    dialect: 'laravel',
    rules: {
      a: 'bail|array|max:3',
      'a.*': [() => Promise.reject(new Error('The rule ran on a list that was refused.'))],
    },
    body: (bytes) => ({ a: rows(bytes / 7, (at) => 100_000 + at) }),
  },
  ...Object.fromEntries(Object.entries(functionCases).map(([name, one]) => [name, warm(one)])),
};
