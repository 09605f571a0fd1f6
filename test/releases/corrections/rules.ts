import type { Facts } from '../comparison/facts.js';
import type { Correction } from './correction.js';
import { hasRule, isBlank, isScalar, isVerdict } from './signs.js';

const COUNTS = /required|filled|min:|max:/;

/** Whether the field is a list or object from which something is dropped on the way out. */
function losesMembers({ here, below, sentHere, source }: Facts): boolean {
  const hasMembers = below.length > 0 || here.some(({ rules }) => /\b[A-Z]\b/.test(rules));
  const isDropped = ([key, value]: [string, unknown]) =>
    isBlank(value) ||
    below.some(({ rules }) => rules.includes('exclude')) ||
    !(/^\d+$/.test(key) || below.some(({ path, rules }) => path.endsWith(`.${key}`) && rules));
  const members = sentHere.flatMap((value) =>
    isScalar(value) ? [] : Object.entries(value as object),
  );
  return (
    hasMembers && (members.some(isDropped) || (sentHere.length === 0 && /default/.test(source)))
  );
}

export const RULES: Correction[] = [
  {
    name: 'A blank that breaks another rule becomes null',
    releases: ['1569f12'],
    covers: ({ kind, was, now, here }) =>
      kind === 'output' && isBlank(was) && now === null && hasRule(here, 'nullable'),
  },
  {
    name: 'A blank that may be absent, and breaks a rule, is left out',
    releases: ['1569f12'],
    covers: ({ kind, was, now, here }) =>
      kind === 'output' &&
      isBlank(was) &&
      now === undefined &&
      hasRule(here, 'string') &&
      here.some(({ rules }) => /prohibit|required/.test(rules)),
  },
  {
    name: 'A validator of items takes an array in an empty scene too',
    releases: ['1569f12'],
    covers: ({ kind, path, input, source }) =>
      kind === 'accepts' && path === '' && Array.isArray(input.data) && source.includes('main'),
  },
  {
    name: 'JSON text does not pass for a field that has rules inside it',
    releases: ['1569f12'],
    covers: ({ kind, here, below, sentHere }) =>
      kind === 'refuses' &&
      below.length > 0 &&
      here.some(({ dialect, casts }) => dialect === 'laravel' && casts) &&
      sentHere.some((value) => typeof value === 'string'),
  },
  {
    name: 'After bail, your rules inside a field that fails are skipped',
    releases: ['1569f12'],
    covers: ({ kind, now, above, here, after }) =>
      (kind === 'accepts' || (kind === 'calls' && now === 0)) &&
      after.verdict === 'fails' &&
      hasRule(above, 'bail') &&
      here.some(({ rules }) => /=>|'known'|\|known/.test(rules)),
  },
  {
    name: 'Presence and size count only what comes out',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) =>
      isVerdict(facts) &&
      facts.here.some(({ dialect, rules }) => dialect !== 'laravel' && COUNTS.test(rules)) &&
      losesMembers(facts),
  },
  {
    name: 'A blank that must be there, and breaks a rule, is refused',
    releases: ['1569f12', '90d99f9'],
    covers: ({ kind, here, sentHere }) =>
      kind === 'refuses' &&
      hasRule(here, 'present') &&
      hasRule(here, 'string') &&
      !hasRule(here, 'nullable') &&
      sentHere.some(isBlank),
  },
  {
    name: 'All that a schema gives comes out',
    releases: ['90d99f9'],
    covers: ({ kind, was, above, here }) =>
      ((kind === 'output' && was === undefined) ||
        (kind === 'accepts' && /not a known field/.test(String(was)))) &&
      here.length === 0 &&
      above.some(({ rules }) => rules.includes('z.object')),
  },
  {
    name: "Rule.anyOf converts, and a union's tag has its key's type",
    releases: ['90d99f9'],
    // They expect a mistake where an alternative may now be a validator.
    tests: ['interpreted', 'generated'].map(
      (way) =>
        `test/unions-and-recursion.test.ts > ${way} > mistakes show whatever the data > a validator as an alternative`,
    ),
    covers: ({ kind, was, now, here }) =>
      kind === 'output' &&
      typeof was === 'string' &&
      Number(was) === now &&
      here.some(({ dialect, rules }) => dialect === 'strict' && rules.includes('Rule.anyOf')),
  },
  {
    name: 'Long fractions, and more URLs and addresses, pass',
    releases: ['90d99f9'],
    tests: ['interpreted', 'generated'].flatMap((way) => [
      `test/strict.test.ts > ${way} > numeric`,
      ...['Express 5, qs, multer in memory', 'Koa 3, @koa/bodyparser, @koa/multer'].map(
        (name) => `test/strict.test.ts > ${way} > on ${name} > each field, by JSON and by form`,
      ),
    ]),
  },
];
