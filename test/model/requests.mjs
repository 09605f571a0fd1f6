// Random requests: the data, and the part of the request that carries each top-level field.
import fc from 'fast-check';
import { isContainer, isWhole } from './functions.mjs';
import { sourcesOf, sparse, topKeysOf } from './programs.mjs';

const oneOf = (...values) => fc.constantFrom(...values);
const n = oneOf('2', 2, '7', 7, '1', '40', '13', '', ' ', null, 'x');
const s = oneOf('a', 'bb', 'cc', 'longer', 'bad', '', ' ', null, 5);
const members = {
  n: [1.3, n],
  s: [1.5, s],
  k: [1.5, oneOf('x', 'y', 'y', '')],
  on: [2, oneOf('1', true, '0', false, 1, 0, '')],
  x: [4, oneOf('9')],
};
const orWrong = (arbitrary) =>
  fc.oneof({ weight: 9, arbitrary }, { weight: 1, arbitrary: oneOf('', null) });
const object = orWrong(sparse(members));

export const drafts = fc.record({
  data: sparse({
    ...members,
    o: [1.3, object],
    ids: [1.3, orWrong(fc.array(n, { maxLength: 3 }))],
    rows: [1.1, orWrong(fc.array(object, { maxLength: 3 }))],
  }),
  /** Picks the source of each field. */
  dice: fc.array(fc.nat(11), { minLength: 8, maxLength: 8 }),
  isForm: fc.boolean(),
  /** `n` in a second source: with the same value, or with this one. */
  second: sparse({ source: [4, oneOf('query', 'body', 'path', 'header')], n: [2, oneOf('29')] }),
});

/** What is left of a value in a form or query, which has only text and no empty list or object. */
function asText(value, key) {
  if (value === true && key === 'on') return 'on';
  if (!isContainer(value)) return typeof value === 'boolean' ? String(value) : String(value ?? '');
  const entries = Object.entries(value)
    .map(([name, item]) => [name, asText(item, name)])
    .filter(([, item]) => item !== undefined);
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const KEYS = ['n', 's', 'k', 'on', 'x', 'o', 'ids', 'rows'];
const isScalarKey = (key) => KEYS.indexOf(key) < 5;

/** Sends each field to a source where one of the validators looks for it. */
export function requestOf(stack, { data, dice, isForm, second }) {
  const request = { query: {}, body: {}, path: {}, header: {}, isForm };
  const put = (source, key, value) => {
    const isText = source !== 'body' || isForm;
    const sent = isText ? asText(value, key) : value;
    // Where a list is declared, a lone text is a list of one: that is the reader's own subject.
    if (sent !== undefined && !(isText && !isScalarKey(key) && !isContainer(sent)))
      request[source][key] = sent;
  };
  for (const [key, value] of Object.entries(data)) {
    const sources = stack
      .filter((validator) => key === 'x' || topKeysOf(validator).includes(key))
      .flatMap((validator) => sourcesOf(validator, key))
      .filter((source) => isScalarKey(key) || source === 'query' || source === 'body');
    if (sources.length > 0) put(sources[dice[KEYS.indexOf(key)] % sources.length], key, value);
  }
  if (second.source && typeof data.n === 'string' && isWhole(data.n))
    put(second.source, 'n', second.n ?? data.n);
  return request;
}

const ROW = { n: '2', s: 'bb', k: 'y' };
const GOOD = { ...ROW, on: '0', o: ROW, ids: ['2', '7'], rows: [ROW, { ...ROW, n: '7' }] };

/** The next try of a client who was told that these fields are wrong. Most requests so come to pass. */
export function corrected(draft, fields) {
  const data = structuredClone(draft.data);
  for (const field of fields) {
    const keys = field.split('.');
    const last = keys.pop();
    const parent = keys.reduce((outer, key) => {
      if (!isContainer(outer[key])) outer[key] = {};
      return outer[key];
    }, data);
    const good = GOOD[last] ?? GOOD[keys[0]][0];
    const wasGood = JSON.stringify(parent[last]) === JSON.stringify(good);
    if (wasGood && !Array.isArray(parent)) delete parent[last];
    else parent[last] = structuredClone(good);
  }
  return {
    ...draft,
    data: JSON.parse(JSON.stringify(data)),
    second: fields.includes('n') ? {} : draft.second,
  };
}

/** The header `Precognition-Validate-Only`; an empty list stands for a dry run without it. */
export const dryRuns = fc.subarray(
  ['n', 's', 'on', 'o', 'o.n', 'o.s', 'ids', 'ids.*', 'rows', 'rows.*', 'rows.*.n', 'rows.*.s'],
  { maxLength: 3 },
);
